import { toKeys } from '../../core/progress/keys.js';
import type { ResolvedRange } from '../../core/progress/progress.js';
import { unique } from '../../keyframes/values.js';

/** A gesture that leaves a key by this many px is meant to leave it. */
const INTENT = 40;

/**
 * The positions that a timeline snaps to. With a trigger its keys are only shares of a time, so it snaps to the first
 * and last whole px at which it is played. A stepped one snaps to the first whole px of each state.
 */
export function snapKeysOf(
  { positions, triggers }: Pick<ResolvedRange, 'positions' | 'triggers'>,
  isStepped: boolean = false,
): number[] {
  const own = isStepped ? positions.map((position) => Math.floor(position) + 1) : positions;
  const keys = triggers?.map((trigger, index) => Math.floor(trigger) + (index ? 0 : 1)) ?? own;
  return unique(keys.filter(Number.isFinite));
}

/**
 * The keys that a position may snap to, given those of each timeline. Timelines with one key form one list, and between
 * its ends the keys of all count, so that going on to the next section skips no timeline on the way.
 */
export function keysAround(timelines: number[][], position: number): number[] {
  const surrounds = (keys: number[]): boolean => {
    const { start, end } = toKeys(keys);
    return start < position && position < end;
  };
  const list = timelines.filter((keys) => keys.length === 1).flat();
  return (surrounds(list) ? timelines : timelines.filter(surrounds)).flat();
}

/** The key to glide to from `position`. `origin` is where the gesture began, if it was one. */
export function snapTarget(keys: number[], position: number, origin: number = position): number | undefined {
  const travel = position - origin;
  const isOrigin = (key: number): boolean => Math.abs(key - origin) <= 1;
  const isLeaving = Math.abs(travel) >= INTENT && keys.some(isOrigin);
  return keys
    .filter((key) => !isLeaving || (!isOrigin(key) && (key - origin) * travel > 0))
    .sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0];
}
