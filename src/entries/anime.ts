'use client';

import { animeAnimator } from '../../animators/anime/index.js';
import { sparkWith } from '../react/create-spark.js';
import type { CreateSpark } from '../react/types.js';

/** Makes a set of components that anime.js draws. */
export const createSpark: CreateSpark = /* @__PURE__ */ sparkWith(animeAnimator);

export { createSpark as default, animeAnimator };
