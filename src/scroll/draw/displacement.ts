/** The arguments with which a function changes nothing. Any other function changes nothing at 0. */
const NEUTRAL_AT_ONE = ['scale', 'brightness', 'contrast', 'saturate', 'opacity'];
const IDENTITY = [1, 0, 0, 1, 0, 0];

/** Doubling a size counts as much as moving this many px. */
const PX_PER_SCALE = 100;

export const numbersIn = (text: string): number[] =>
  (text.match(/(?<![\w.])-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);

/** Roughly how far a transform or filter takes an element from itself. It is 0 for one that changes nothing. */
export function displacement(list: string): number {
  let total = 0;
  for (const [, name = '', inside = ''] of list.matchAll(/([\w-]+)\((.*?)\)(?= [a-z]|$)/g)) {
    const isScale = NEUTRAL_AT_ONE.some((word) => name.startsWith(word));
    const numbers = numbersIn(inside);
    if (!numbers.length || inside.includes('var(') || name === 'url') total += 1;
    numbers.forEach((number, index) => {
      const neutral = name === 'matrix' ? (IDENTITY[index] ?? 0) : +isScale;
      total += Math.abs(number - neutral) * (neutral ? PX_PER_SCALE : 1);
    });
  }
  return total;
}
