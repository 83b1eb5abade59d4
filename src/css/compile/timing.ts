import { trim } from '../../keyframes/values.js';
import type { Timing } from './animations.js';
import { PIN_LENGTH, PIN_TIMELINE, PIN_TOP } from './names.js';
import { NeedsEngine } from './needs-engine.js';
import { evaluate, TYPICAL, type Setting, type Sum } from './sum.js';
import type { Key, Point } from './tracks.js';

/** The timing of the stretch between two keys. */
export type Timer = (from: Point, to: Point) => Timing;

const UNITS = ['px', 'vh', 'svh', 'lvh', 'dvh', 'vw', 'rem'] as const;

/** A share of a range, plus the lengths in a sum. */
function offset(share: number, sum: Sum): string {
  const parts = [
    `${trim(share * 100)}%`,
    ...UNITS.map((unit) => sum[unit] && `${trim(sum[unit])}${unit}`),
    sum.top && `${sum.top} * var(${PIN_TOP})`,
    sum.length && `${sum.length} * var(${PIN_LENGTH})`,
  ].filter(Boolean);
  return parts.length > 1 ? `calc(${parts.join(' + ')})` : parts.join('');
}

/** Only `vh` tells a sheet the viewport's height, and it ignores scroll bars. So a range that needs none is best. */
function viewOffset(sum: Sum): string {
  const { size, viewport, vh } = sum;
  if (trim(size - viewport) === 1) return `cover ${offset(size, sum)}`;
  if (!viewport) return `exit-crossing ${offset(size, sum)}`;
  return `entry-crossing ${offset(size, { ...sum, vh: vh + (1 + viewport) * 100 })}`;
}

/** The timeline that a key is measured on, and its place there. */
export function locate({ key, sum }: Key, { own, proxy }: Setting): { timeline: string; at: string } {
  const { anchor, pin, size, viewport, max } = sum;
  if (!anchor && !pin && !size && !viewport) return { timeline: 'scroll(root)', at: offset(max, sum) };
  if (anchor === 1 && !pin && !max) return { timeline: proxy ?? own, at: viewOffset(sum) };
  if (pin === 1 && !anchor && !max && !(proxy && size))
    return { timeline: PIN_TIMELINE, at: viewOffset(sum) };
  throw new NeedsEngine(`"${key}" is measured on both the page and an element`);
}

/** WebKit takes a range of the page's scroll that ends before position 0 for one that is under way. */
export const isBeforePage = ({ sum }: Point): boolean =>
  !sum.anchor && !sum.pin && evaluate(sum, TYPICAL) < 0;

/** The keys of a track must have been found to keep their order, which puts them on one timeline. */
export const byScrolling =
  (setting: Setting): Timer =>
  (from, to) => {
    if (isBeforePage(to)) throw new NeedsEngine(`"${to.key}" lies before the start of the page`);
    const start = locate(from, setting);
    return { timeline: start.timeline, range: `${start.at} ${locate(to, setting).at}` };
  };
