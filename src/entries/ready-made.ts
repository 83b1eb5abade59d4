'use client';

import { createSpark } from './builtin.js';

// A module of its own, so that a bundler drops it from an app that makes its own instance.
export const {
  SparkScroll,
  SparkProxy,
  sparkScrollFactory,
  sparkProxyFactory,
  useSparkScroll,
  invalidate,
  update,
  enableInvalidationInterval,
  disableInvalidationInterval,
} = createSpark();
