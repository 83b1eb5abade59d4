import { FACTORS } from './align.js';
import { startsWithAny } from './names.js';
import { tokenize } from './tokens.js';

/** These change something with no number above 0: `invert()` is `invert(1)`, and a matrix of zeros hides all. */
const CHANGES_ANYWAY = /\(\)|inherit|matrix/;

/**
 * Roughly how far a transform or filter takes an element from itself. It is 0 only for one that changes nothing.
 * A factor counts in percent, so doubling a size is as much as moving 100px.
 */
export function displacement(list: string): number {
  let total = CHANGES_ANYWAY.test(list) ? 1 : 0;
  let isFactor = false;
  for (const { text, number, unit } of tokenize(list)) {
    if (text.endsWith('(')) isFactor = startsWithAny(text, FACTORS);
    // What cannot be read, such as `var(--x)`, is taken to change something.
    else if (isNaN(number)) total += text.includes('(') ? 1 : 0;
    else total += Math.abs(isFactor ? (unit ? number : number * 100) - 100 : number);
  }
  return total;
}
