import { builtinAnimator } from '../animators/builtin/index.js';
import { createSparkWith } from './react/create-spark.js';
import type { CreateSpark } from './react/types.js';

/** Makes a set of components that share an animator, formulas, actions and defaults. */
export const createSpark: CreateSpark = (options) => createSparkWith(builtinAnimator, options);
