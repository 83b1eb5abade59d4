'use client';

import { rekapiAnimator } from '../../animators/rekapi/index.js';
import { sparkWith } from '../react/create-spark.js';
import type { CreateSpark } from '../react/types.js';

/** Makes a set of components that Rekapi draws. */
export const createSpark: CreateSpark = /* @__PURE__ */ sparkWith(rekapiAnimator);

export { createSpark as default, rekapiAnimator };
