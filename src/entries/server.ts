// The main entry point as a Server Component sees it, through the `react-server` export condition.
// Next.js sends the browser every client module that a page's server modules import, used or not.
// So this file only re-exports, which lets a bundler skip it, and never from index.js, which holds everything.
// An export that is for the browser has to be declared in a module with 'use client'.

export { useScrollProgress, useScrollValue } from '../react/use-scroll-progress.js';
export { useScrollStep } from '../react/use-scroll-step.js';
export { builtinAnimator } from '../server/builtin-animator.js';
export { SparkProxy, sparkProxyFactory, SparkScroll, sparkScrollFactory } from '../server/spark-scroll.js';
export { SparkText } from '../server/spark-text.js';
export { createSpark, createSpark as default } from './builtin.js';
export {
  disableInvalidationInterval,
  enableInvalidationInterval,
  invalidate,
  update,
  useSparkScroll,
} from './ready-made.js';
export { SparkPin } from './spark-pin.js';
export { each, random, spread } from '../values/match-values.js';
export { computed, fit } from '../values/server-stand-ins.js';
export { spring } from '../values/spring.js';
