import { FACTORS } from '../../keyframes/align.js';
import { startsWithAny } from '../../keyframes/names.js';
import { tokenize } from '../../keyframes/tokens.js';

/** Doubling a size counts as much as moving this many px. */
const PX_PER_SCALE = 100;

/** Roughly how far a transform or filter takes an element from itself. It is 0 only for one that changes nothing. */
export function displacement(list: string): number {
  let total = 0;
  let isScale = false;
  for (const { text, number } of tokenize(list)) {
    if (text.endsWith('(')) isScale = startsWithAny(text, FACTORS);
    // What cannot be read, such as `var(--x)`, is taken to change something.
    else if (isNaN(number)) total += +text.includes('(');
    else total += isScale ? Math.abs(number - 1) * PX_PER_SCALE : Math.abs(number);
  }
  return total;
}
