import { EPSILON } from '../../core/progress/keys.js';
import { clamp, unique } from '../../keyframes/values.js';

// A stepped timeline is at a *step*: 0 at its first key, 1 at its second, and 0.5 half-way between the two.

/** The positions of the steps, in order. Keys at one position make one step, and a key at NaN makes none. */
export const stepKeysOf = (positions: number[]): number[] =>
  unique(positions.filter(Number.isFinite)).sort((a, b) => a - b);

/** The index of the last key that a position is past, or -1. */
export const lastPassed = (keys: number[], position: number): number =>
  keys.filter((key) => position > key).length - 1;

export function stepAt(keys: number[], position: number): number {
  const index = Math.max(lastPassed(keys, position), 0);
  const [key = 0, next] = keys.slice(index);
  return next === undefined ? index : index + clamp((position - key) / (next - key), 0, 1);
}

/** The position that shows a step. That of the last lies just past its key, so that the timeline counts as finished. */
export function positionOfStep(keys: number[], step: number): number {
  const index = Math.floor(step);
  if (index >= keys.length - 1) return keys.at(-1)! + EPSILON;
  return keys[index]! + (keys[index + 1]! - keys[index]!) * (step - index);
}

/** The share of `duration` that a move takes: all of it, but less to turn back from part of one step. */
export const shareOfDuration = (keys: number[], from: number, to: number): number =>
  Math.min(Math.abs(stepAt(keys, to) - stepAt(keys, from)), 1);
