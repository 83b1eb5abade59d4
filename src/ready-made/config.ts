import { builtinAnimator } from '../../animators/builtin/index.js';
import { createConfig } from '../react/create-config.js';
import type { Config } from '../core/binding/config.js';

/** That of the main entry's ready-made components. They are made in two modules, so that a bundler can drop either. */
export const readyMadeConfig: Config = createConfig(builtinAnimator);
