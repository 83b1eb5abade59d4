import type { Undo } from '../../dom/listen.js';
import type { AnimatorInstance, ScrollSource } from '../../keyframes/animator.js';
import type { Target } from '../item.js';
import { guard } from '../report.js';

/** How far from its range, in px, an element keeps its native animations. */
export const NEAR = 400;

/**
 * Native animations come and go, and elements are let go, only once in this many px.
 * A batch costs little more than one.
 */
export const STEP = 200;

export const stepAt = (position: number): number => Math.round(position / STEP);

/** Each native animation costs the main thread time in every frame. See docs/performance.md for the measurement. */
const CAP = 100;

let count = 0;

/** Undoes an element's native animations. Null when there are none to be had for its keyframes. */
export type Overlay = Undo | null;

/** Lays native animations over an element. Undefined when the page has enough of them for now. */
export function startOverlay(
  target: Target,
  instance: AnimatorInstance | undefined,
  scroll: ScrollSource,
): Overlay | undefined {
  if (count >= CAP) return;
  const undo = guard(target, 'animator', () => instance?.overlay?.(scroll));
  if (!undo) return null;
  count++;
  return () => {
    count--;
    guard(target, 'animator', undo);
  };
}
