export { animate } from '../play/animate.js';
export { path } from '../play/path.js';
export { createStage } from '../play/stage.js';
export { isAnimating, stop } from '../play/targets.js';

export type {
  AnimateOptions,
  Animation,
  AnimatedValue,
  AnimatedValues,
  Keyframes,
  PerTarget,
  Targets,
  TimedValue,
} from '../play/animate-types.js';
export type { MotionPath } from '../play/path.js';
export type {
  ActorOptions,
  ActorState,
  Stage,
  StageActor,
  StageEvent,
  StageOptions,
} from '../play/stage-types.js';
