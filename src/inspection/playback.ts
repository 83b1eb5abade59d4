import type { Placement } from '../core/measure/placement.js';
import type { Progress } from '../core/progress/progress.js';
import { motionAt } from '../features/tweens/motion.js';
import { clamp } from '../keyframes/values.js';
import type { Playback } from './types.js';

/** While the compositor plays a timeline the engine skips frames, so its position may be behind its tween. */
export function playbackOf({ tween, position }: Progress, { start, end }: Placement): Playback {
  const motion = tween ? motionAt(tween, performance.now()) : { position, isFinished: true };
  const share = clamp((motion.position - start) / (end - start), 0, 1) || 0;
  return { share, isRunning: !motion.isFinished };
}

/** The place among the keys that has been played to. */
export const positionOf = ({ share }: Playback, { start, end }: Placement): number =>
  start + share * (end - start);
