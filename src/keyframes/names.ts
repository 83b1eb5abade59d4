/** Whether a CSS name has one of these among its words: `min-width` has `width`, and `border` has no `order`. */
export const hasWord = (name: string, words: readonly string[]): boolean =>
  name.split('-').some((word) => words.includes(word));

export const startsWithAny = (name: string, words: readonly string[]): boolean =>
  words.some((word) => name.startsWith(word));

export const endsWithAny = (name: string, words: readonly string[]): boolean =>
  words.some((word) => name.endsWith(word));
