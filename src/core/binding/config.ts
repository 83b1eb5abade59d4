import type { SparkOptions } from '../../timeline/options.js';
import type { Vocabulary } from '../../timeline/parse.js';

/** What one `createSpark` call settles for all of its elements. */
export interface Config extends Vocabulary {
  /** False for hooks, which have keys and nothing to draw. */
  draws: boolean;
  /** Whether changes to the page are measured without a call of `invalidate()`. */
  watchesLayout: boolean;
  /** Milliseconds between measurements that nothing has prompted, or 0 for none. */
  interval: number;
  onError?: (error: Error) => void;
  compositor: boolean;
  defaults?: SparkOptions;
  debug: boolean;
}

/** The settings of the timelines that no instance owns: those of pins and of hooks. */
export const DEFAULT_CONFIG: Omit<Config, 'animator'> = {
  draws: true,
  formulas: {},
  actions: {},
  watchesLayout: true,
  interval: 0,
  compositor: true,
  debug: true,
};
