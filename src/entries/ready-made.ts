'use client';

import { createInstance } from '../react/create-instance.js';
import { readyMadeConfig } from '../ready-made/config.js';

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
} = createInstance(readyMadeConfig);
