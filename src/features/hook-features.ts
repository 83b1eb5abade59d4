import type { Feature } from '../core/engine.js';
import { PROGRESS_FEATURES } from './progress-features.js';
import { progressHooks } from './progress-hooks/progress-hooks.js';

/** What `useScrollProgress` and `useScrollValue` need. */
export const HOOK_FEATURES: readonly Feature[] = [...PROGRESS_FEATURES, progressHooks];
