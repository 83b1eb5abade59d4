/** A value as the DOM would turn it into text. Undefined where that throws, as for a Symbol or `Object.create(null)`. */
export function stringOf(value: unknown): string | undefined {
  try {
    return `${value}`;
  } catch {
    return undefined;
  }
}

/** Names any value in a report. */
export const spellValue = (value: unknown): string =>
  stringOf(value) ?? (typeof value === 'symbol' ? value.toString() : `[${typeof value}]`);
