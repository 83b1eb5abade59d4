'use client';

import { gsapAnimator } from '../animators/gsap/index.js';
import { createSparkWith } from './react/create-spark.js';
import type { CreateSpark } from './react/types.js';

/** Makes a set of components that GSAP draws. */
export const createSpark: CreateSpark<NonNullable<typeof gsapAnimator.extraValues>> = (options) =>
  createSparkWith(gsapAnimator, options);

export { createSpark as default, gsapAnimator };
