'use client';

import { animeAnimator } from '../animators/anime/index.js';
import { createSparkWith } from './react/create-spark.js';
import type { CreateSpark } from './react/types.js';

/** Makes a set of components that anime.js draws. */
export const createSpark: CreateSpark = (options) => createSparkWith(animeAnimator, options);

export { createSpark as default, animeAnimator };
