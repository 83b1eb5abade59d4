import { EPSILON } from '../../core/progress/keys.js';
import {
  jumpTo,
  updateTarget,
  type Progress,
  type ResolvedRange,
  type Scroll,
} from '../../core/progress/progress.js';
import { clamp } from '../../keyframes/values.js';
import type { SparkOptions } from '../../timeline/options.js';
import { departureFor } from '../tweens/motion.js';

/** Starts the drawn position towards the scroll position, in `spark.smooth` ms or on its spring. */
export function catchUp(
  progress: Progress,
  range: ResolvedRange,
  scroll: Scroll,
  { smooth = 0, once }: SparkOptions,
  now: number,
): void {
  const target = updateTarget(progress, range, scroll, !!once);
  const to = clamp(target, range.start - EPSILON, range.end + EPSILON);
  if (!progress.hasPosition) return jumpTo(progress, to, 0);
  const from = departureFor(progress, to, now);
  if (from)
    progress.tween = {
      from: from.position,
      to,
      velocity: from.velocity,
      begin: now,
      pace: smooth,
      isLinear: false,
    };
}
