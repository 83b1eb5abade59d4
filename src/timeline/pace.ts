import { checkEase } from '../keyframes/check-ease.js';
import type { Ease } from '../keyframes/ease-names.js';

/** How the page glides when we scroll it. */
export interface Pace {
  /** In milliseconds. Default 400. */
  duration?: number;
  /** Default: fast, and then slow. */
  ease?: Ease;
}

/** Says what is wrong with a pace, if anything. */
export function checkPace({ duration, ease }: Pace): string | undefined {
  if (duration != null && !(Number.isFinite(duration) && duration >= 0))
    return `duration cannot be "${String(duration)}".${process.env.NODE_ENV !== 'production' ? ' Use milliseconds, 0 or more.' : ''}`;
  if (ease) return checkEase(ease);
}

/** The same for `spark.snap`, which has no other members. */
export function checkSnap(snap: object): string | undefined {
  const other = Object.keys(snap).find((name) => name !== 'duration' && name !== 'ease');
  if (other === undefined) return checkPace(snap);
  const remedy =
    process.env.NODE_ENV !== 'production'
      ? ' Use true or { duration, ease }. The places to snap to are the keys of the timeline.'
      : '';
  return `${Array.isArray(snap) ? 'cannot be a list' : `has no option "${other}"`}.${remedy}`;
}
