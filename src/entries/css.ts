'use client';

export { SparkPin } from '../css/components.js';
export { SparkProxy, SparkScroll, SparkText } from '../css/with-compiler.js';
export { computed } from '../values/computed.js';
export { fit } from '../values/fit.js';
export { each, random, spread } from '../values/match-values.js';
export { spring } from '../values/spring.js';

export type { SparkPinProps } from '../react/pin-props.js';
export type {
  Keyframe,
  SparkProxyProps,
  SparkScrollProps,
  SparkTextProps,
  Timeline,
} from '../react/types.js';
export type { SparkOptions } from '../timeline/options.js';
export type { FitKeyframe, FitTarget } from '../values/fit.js';
export type { ComputedContext, MatchValue, MeasuredValue } from '../values/types.js';
