import { linear } from './curves.js';
import type { EaseFunction } from './ease-names.js';
import { parseEase } from './ease.js';
import { mix, type MixContext, type Mixer } from './mix.js';
import { isCurve, isUsable, type Sample, type Value } from './values.js';

/** One property's part of a keyframe. */
export interface Stop {
  position: number;
  value: Value;
  /** Eases the segment that arrives here. */
  ease: EaseFunction;
  /** Blends the segment that arrives here. Made on first use, since most segments are off screen. */
  mixer?: Mixer;
}

/** Puts a stop in order, after any others at its position. */
export function addStop(stops: readonly Stop[], stop: Stop): Stop[] {
  const index = stops.findLastIndex(({ position }) => position <= stop.position) + 1;
  if (stops[index]) stops[index]!.mixer = undefined;
  // Unlike push, this leaves no spare room, which on thousands of short tracks is most of their memory.
  return stops.slice(0, index).concat(stop, stops.slice(index));
}

/** One property's value at a position, with its ease as it is written. */
export interface WrittenStop {
  position: number;
  value: Value;
  ease: unknown;
}

/** Makes a track from values in any order. */
export const toStops = (written: readonly WrittenStop[]): Stop[] =>
  written
    .map(({ position, value, ease }) => ({ position, value, ease: parseEase(ease) ?? linear }))
    .reduce<Stop[]>(addStop, []);

/** The value of a track exactly at one of its stops. A curve starts at a first stop and ends at any other. */
export function valueAt(stops: readonly Stop[], index: number): Sample {
  const { value } = stops[index]!;
  return isCurve(value) ? value.along(index === 0 ? 0 : 1) : value;
}

/** The index of the first stop that `position` has not passed, or `stops.length`. */
export function nextStop(stops: readonly { position: number }[], position: number): number {
  let low = 0;
  let high = stops.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stops[middle]!.position < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The eased progress at a position inside the segment from `previous` to `stop`. */
export function progressTo(stop: Stop, previous: Stop, position: number): number {
  const progress = (position - previous.position) / (stop.position - previous.position);
  const eased = stop.ease(progress);
  return isUsable(eased) ? eased : progress;
}

/**
 * The value of a track at a position. It holds before the first stop and after the last.
 * Of stops on one position, the first holds there, and the last as soon as the position is passed.
 */
export function sample(stops: readonly Stop[], position: number, context?: MixContext): Sample {
  const index = nextStop(stops, position);
  const stop = stops[index];
  if (!stop) return valueAt(stops, index - 1);
  if (index === 0 || stop.position === position) return valueAt(stops, index);
  const t = progressTo(stop, stops[index - 1]!, position);
  const from = valueAt(stops, index - 1);
  const { value } = stop;
  if (typeof from === 'number' && typeof value === 'number') return from + (value - from) * t;
  return isCurve(value) ? value.along(t) : (stop.mixer ??= mix(from, value, context))(t);
}
