export { animate } from './animate.js';
export { path } from './path.js';
export { createStage } from './stage.js';
export { isAnimating, stop } from './targets.js';

export type {
  AnimateOptions,
  Animation,
  AnimatedValue,
  AnimatedValues,
  Keyframes,
  PerTarget,
  Targets,
  TimedValue,
} from './animate-types.js';
export type { MotionPath } from './path.js';
export type { ActorOptions, ActorState, Stage, StageActor, StageEvent, StageOptions } from './stage-types.js';
