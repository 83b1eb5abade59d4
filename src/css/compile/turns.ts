import { INDEX, TURN } from '../../text/names.js';
import type { Stagger } from '../../timeline/stagger.js';
import { MAX_TURNS } from '../browser/names.js';
import { COUNT, LAST } from './names.js';
import { NeedsEngine } from './needs-engine.js';
import { PIECES, type Group } from './variants.js';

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

/** A match's index, and that of the last match, as CSS numbers. */
export interface Numbering {
  index: string;
  last: string;
}

export function numberingOf(selector: string): Numbering {
  const index = `var(${INDEX})`;
  return { index, last: selector === PIECES ? `(var(${COUNT}) - 1)` : `(${index} + var(${AFTER}))` };
}

/** Script numbers the pieces that enter apart from the rest of their text among themselves. */
const AMONG_ENTERING: Numbering = { index: `var(${TURN})`, last: `var(${LAST})` };

export function turnsOf({ from }: Stagger, selector: string): Turns {
  if (from === 'random') throw new NeedsEngine('its stagger is random');
  const { index: before, last } = selector === PIECES ? AMONG_ENTERING : numberingOf(selector);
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

/**
 * Those of a selector's matches that are counted. A hidden one takes no turn in a stagger by time, but keeps its index
 * for `each` and `spread`. Of the ways to be hidden, a selector can tell only the attribute.
 */
export const countedMatches = (matches: string, { stagger, hasMatchValues }: Group): string =>
  stagger?.wait && !hasMatchValues ? `:is(${matches}):not([hidden])` : matches;

/** Whether the sheet has to count a group's matches. A text's pieces have their index in their markup. */
export const needsCounting = ({ selector, stagger, hasMatchValues }: Group): boolean =>
  !!selector && selector !== PIECES && (!!stagger || hasMatchValues);

/** What tells the matches of a selector their `Numbering`, and the pieces of a text their turn. */
export function numberingRules(all: string, group: Group): string {
  const { stagger, hasMatchValues } = group;
  if (!needsCounting(group)) return stagger ? `:where(${all}){${TURN}:var(${INDEX})}` : '';
  const matches = countedMatches(all, group);
  const needsLast = hasMatchValues || stagger?.from !== 'start' || stagger.share > 0;
  return countingRules(matches, INDEX) + (needsLast ? countingRules(matches, AFTER, 'nth-last-child') : '');
}
