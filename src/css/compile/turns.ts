import { INDEX } from '../../text/names.js';
import type { Stagger } from '../../timeline/stagger.js';
import { MAX_TURNS } from '../browser/names.js';
import { LAST } from './names.js';
import { NeedsEngine } from './needs-engine.js';
import { PIECES } from './variants.js';

// One rule serves all the matches of a selector. Each knows how many come before it and after it.

const AFTER = '--spark-after';

/** The place of an element among its siblings that have `spark.stagger`. Its matches inherit it. */
export const SIBLING = '--spark-sibling';

export const ROUNDING = '(opacity:round(down,1,1))';

/** A match's turn, and the last turn of all, as CSS numbers. */
export interface Turns {
  turn: string;
  last: string;
}

export function turnsOf({ from }: Stagger, selector: string): Turns {
  if (from === 'random') throw new NeedsEngine('its stagger is random');
  const before = `var(${INDEX})`;
  const last = selector === PIECES ? `var(${LAST})` : `(${before} + var(${AFTER}))`;
  if (from !== 'center') return { turn: from === 'start' ? before : `(${last} - ${before})`, last };
  const half = (whole: string): string => `round(down,${whole}/2,1)`;
  return { turn: half(`max(2*${before} - ${last},${last} - 2*${before})`), last: half(last) };
}

const BASE = Math.sqrt(MAX_TURNS);

/**
 * Counts an element's siblings that match, in two digits. `sibling-index()` would count the others too, and
 * Firefox lacks it.
 */
export function countingRules(selector: string, name: string, nth: string = 'nth-child'): string {
  const [ones, eights] = [`${name}-a`, `${name}-b`];
  const rule = (pattern: string, digit: string, value: number): string =>
    `:where(:${nth}(${pattern} of ${selector})){${digit}:${value}}`;
  const digits = Array.from({ length: BASE - 1 }, (_, index) => index + 1).map(
    (digit) =>
      rule(`${BASE}n+${digit + 1}`, ones, digit) + rule(`n+${digit * BASE + 1}`, eights, digit * BASE),
  );
  return `:where(${selector}){${ones}:0;${eights}:0;${name}:(var(${ones}) + var(${eights}))}${digits.join('')}`;
}

/** Those of a selector's matches that take a turn. Of the ways to be hidden, a selector can tell only the attribute. */
export const takingTurns = (matches: string, { wait }: Stagger): string =>
  wait ? `:is(${matches}):not([hidden])` : matches;

/** What tells the matches of a selector their turns. A text's pieces have their index in their markup. */
export function turnRules(matches: string, { from, share }: Stagger): string {
  const needsLast = from !== 'start' || share > 0;
  return countingRules(matches, INDEX) + (needsLast ? countingRules(matches, AFTER, 'nth-last-child') : '');
}
