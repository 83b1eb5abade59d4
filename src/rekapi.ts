'use client';

import { rekapiAnimator } from '../animators/rekapi/index.js';
import { createSparkWith } from './react/create-spark.js';
import type { CreateSpark } from './react/types.js';

/** Makes a set of components that Rekapi draws. */
export const createSpark: CreateSpark = (options) => createSparkWith(rekapiAnimator, options);

export { createSpark as default, rekapiAnimator };
