// Whole-number arithmetic only, so that every browser and every server gets the same numbers.

/** Spreads each bit of a number over all 32, so that neighbours come out unrelated. */
function scramble(number: number): number {
  const once = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

export const seedOf = (text: string): number =>
  [...text].reduce((seed, character) => scramble(seed + character.codePointAt(0)!), 0);

/** The number at an index of a seed's sequence, from 0 up to 1. */
export const randomShare = (seed: number, index: number): number =>
  scramble(seed ^ scramble(index + 1)) / 2 ** 32;
