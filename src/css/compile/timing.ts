import { trim } from '../../keyframes/values.js';
import type { Timing } from './animations.js';
import { PIN_LENGTH, PIN_TIMELINE, PIN_TOP } from './names.js';
import { NeedsEngine } from './needs-engine.js';
import { difference, evaluate, hasOnly, TYPICAL, type Setting, type Sum } from './sum.js';
import type { Key } from './tracks.js';
import type { Turns } from './turns.js';

const PAGE = 'scroll(root)';

/** The timing of the range between two keys. */
export type Timer = (from: Key, to: Key) => Timing;

const UNITS = ['px', 'vh', 'svh', 'lvh', 'dvh', 'vw', 'rem'] as const;

/** A share of a range, plus the lengths in a sum. */
function terms(share: number, sum: Sum): string[] {
  return [
    `${trim(share * 100)}%`,
    ...UNITS.flatMap((unit) => (sum[unit] ? `${trim(sum[unit])}${unit}` : [])),
    ...(sum.top ? [`${sum.top} * var(${PIN_TOP})`] : []),
    ...(sum.length ? [`${sum.length} * var(${PIN_LENGTH})`] : []),
  ];
}

/** The ranges of a view timeline. Only `vh` tells a sheet the viewport's height, and it ignores scroll bars. */
type ViewRange = 'cover' | 'exit-crossing' | 'entry-crossing';

/** The range in which all these sums can be written, with no `vh` if possible. */
function rangeFor(sums: Sum[]): ViewRange {
  if (sums.every(({ size, viewport }) => trim(size - viewport) === 1)) return 'cover';
  if (sums.every(({ viewport }) => !viewport)) return 'exit-crossing';
  // The two start together, but only `cover` is right on an element with no height.
  return sums.some(({ size }) => size) ? 'entry-crossing' : 'cover';
}

function timelineOf({ key, sum }: Key, { own, proxy }: Setting): string {
  const { anchor, pin, size, viewport, max } = sum;
  if (!anchor && !pin && !size && !viewport) return PAGE;
  if (anchor === 1 && !pin && !max) return proxy ?? own;
  if (pin === 1 && !anchor && !max && !(proxy && size)) return PIN_TIMELINE;
  throw new NeedsEngine(`"${key}" is measured on both the page and an element`);
}

function termsIn(timeline: string, range: ViewRange, sum: Sum): string[] {
  if (timeline === PAGE) return terms(sum.max, sum);
  if (range === 'exit-crossing') return terms(sum.size, sum);
  // The other two start one viewport before the element, and `cover` is one viewport longer than it.
  const viewports = 1 + sum.viewport - (range === 'cover' ? sum.size : 0);
  return terms(sum.size, { ...sum, vh: trim(sum.vh + viewports * 100) });
}

function position(timeline: string, range: ViewRange, parts: string[], shift: number = 0): string {
  const all = shift ? [...parts, `${shift}px`] : parts;
  return `${timeline === PAGE ? '' : `${range} `}${all.length > 1 ? `calc(${all.join(' + ')})` : all.join('')}`;
}

/** The timeline that a key is measured on, and its place there. */
export function locate(key: Key, setting: Setting): { timeline: string; at: string } {
  const timeline = timelineOf(key, setting);
  const range = rangeFor([key.sum]);
  return { timeline, at: position(timeline, range, termsIn(timeline, range, key.sum), key.shift) };
}

/** The timing of the range from the start of a key's timeline to the key. */
export function upTo(key: Key, setting: Setting): Timing {
  const { timeline, at } = locate(key, setting);
  return { timeline, range: `${position(timeline, 'cover', ['0%'])} ${at}` };
}

/** WebKit takes a range of the page's scroll that ends before position 0 for one that is under way. */
export const isBeforePage = ({ sum }: Key): boolean => !sum.anchor && !sum.pin && evaluate(sum, TYPICAL) < 0;

function checkOnPage(key: Key): void {
  if (isBeforePage(key)) throw new NeedsEngine(`"${key.key}" lies before the start of the page`);
}

/** The keys of a track must have been found to keep their order, which puts them on one timeline. */
export const byScrolling =
  (setting: Setting): Timer =>
  (from, to) => {
    checkOnPage(to);
    const start = locate(from, setting);
    return { timeline: start.timeline, range: `${start.at} ${locate(to, setting).at}` };
  };

/** Squeezes `keys`, which are in order, into each match's slot of their range. Any other key stays where it is. */
export function inTurns(setting: Setting, keys: Key[], { turn, last }: Turns, share: number): Timer {
  const [first, end] = [keys[0]!, keys.at(-1)!];
  checkOnPage(first);
  const timeline = timelineOf(first, setting);
  const range = rangeFor(keys.map(({ sum }) => sum));
  const fromFirst = ({ sum }: Key): string => {
    const gap = difference(sum, first.sum);
    // A gap has no range of its own to start from, which `termsIn` allows for by one viewport.
    return termsIn(timeline, range, { ...gap, viewport: gap.viewport - 1 }).join(' + ');
  };
  const at = (key: Key): string => {
    if (!keys.some(({ sum }) => hasOnly(difference(sum, key.sum)))) return locate(key, setting).at;
    const slot = `((${fromFirst(end)})*${turn}*${trim(share)} + ${fromFirst(key)})/(1 + ${last}*${trim(share)})`;
    return position(timeline, range, [...termsIn(timeline, range, first.sum), slot], key.shift);
  };
  return (from, to) => ({ timeline, range: `${at(from)} ${at(to)}` });
}
