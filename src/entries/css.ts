'use client';

export { SparkPin } from '../css/components.js';
export { SparkProxy, SparkScroll, SparkText } from '../css/with-compiler.js';

export type { SparkPinProps } from '../react/pin-props.js';
export type {
  Keyframe,
  SparkProxyProps,
  SparkScrollProps,
  SparkTextProps,
  Timeline,
} from '../react/types.js';
export type { SparkOptions } from '../timeline/options.js';
