import type { Feature } from '../core/engine.js';
import { PROGRESS_FEATURES } from './progress-features.js';
import { selectors } from './selectors/selectors.js';

/** What `useScrollStep` needs. */
export const STEP_FEATURES: readonly Feature[] = [...PROGRESS_FEATURES, selectors];
