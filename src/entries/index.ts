'use client';

export { builtinAnimator } from '../../animators/builtin/index.js';
export { createSpark, createSpark as default } from './builtin.js';
export { SparkPin } from './spark-pin.js';
export { useScrollProgress, useScrollValue } from '../react/use-scroll-progress.js';
export { useScrollStep } from '../react/use-scroll-step.js';
export {
  disableInvalidationInterval,
  enableInvalidationInterval,
  invalidate,
  SparkProxy,
  sparkProxyFactory,
  SparkScroll,
  sparkScrollFactory,
  update,
  useSparkScroll,
} from './ready-made.js';
export { SparkText } from './ready-made-text.js';
export { computed } from '../values/computed.js';
export { fit } from '../values/fit.js';
export { each, random, spread } from '../values/match-values.js';
export { spring } from '../values/spring.js';

export type { ScrollProgress, ScrollProgressOptions } from '../features/progress-hooks/progress-store.js';
export type { ScrollToRatioOptions } from '../features/progress-hooks/scroll-to-ratio.js';
export type { ScrollStepOptions } from '../features/scroll-step/step-store.js';
export type {
  Actor,
  Animator,
  AnimatorInstance,
  KeyframeEases,
  KeyframeValues,
  ScrollSource,
} from '../keyframes/animator.js';
export type { Ease, EaseFunction, EaseName } from '../keyframes/ease-names.js';
export type { SparkPinProps } from '../react/pin-props.js';
export type {
  CreateSparkOptions,
  Keyframe,
  Spark,
  SparkComponent,
  SparkProxyProps,
  SparkScrollProps,
  SparkTags,
  SparkTextProps,
  Timeline,
  UseSparkScrollOptions,
} from '../react/types.js';
export type { SparkOptions, SparkUpdate } from '../timeline/options.js';
export type {
  Action,
  ActionEvent,
  CrossedKeyframe,
  Formula,
  FormulaName,
  Handler,
  Key,
} from '../timeline/types.js';
export type { FitKeyframe, FitTarget } from '../values/fit.js';
export type { ComputedContext, MatchValue, MeasuredValue } from '../values/types.js';
export type { StateOf as ScrollState } from '../timeline/value-types.js';
