'use client';

import { gsapAnimator, type GsapValues } from '../../animators/gsap/index.js';
import { sparkWith } from '../react/create-spark.js';
import type { CreateSpark } from '../react/types.js';

/** Makes a set of components that GSAP draws. */
export const createSpark: CreateSpark<GsapValues> = /* @__PURE__ */ sparkWith(gsapAnimator);

export { createSpark as default, gsapAnimator };
export type { GsapValues };
