import type { Animator } from '../keyframes/animator.js';
import { createConfig } from './create-config.js';
import { createInstance } from './create-instance.js';
import { createSparkText } from './spark-text.js';
import type { CreateSpark, CreateSparkOptions, Spark } from './types.js';

/** Makes the `createSpark` of an entry point, whose animator is `preset`. */
export function sparkWith<Preset extends object>(preset: Animator<Preset>): CreateSpark<Preset> {
  function createSpark(options?: CreateSparkOptions): Spark {
    const config = createConfig(preset, options);
    return { ...createInstance(config), SparkText: createSparkText(config) };
  }
  // The names of custom formulas and actions matter only to the types.
  return createSpark as never;
}
