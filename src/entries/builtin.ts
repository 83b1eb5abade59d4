'use client';

import { builtinAnimator } from '../../animators/builtin/index.js';
import { sparkWith } from '../react/create-spark.js';
import type { CreateSpark } from '../react/types.js';

/** Makes a set of components that share an animator, formulas, actions and defaults. */
export const createSpark: CreateSpark = /* @__PURE__ */ sparkWith(builtinAnimator);
