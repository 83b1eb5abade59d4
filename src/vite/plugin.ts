import type { Plugin } from 'vite';
import { compilePlugin } from './compile/plugin.js';

export interface SparkScrollPluginOptions {
  /** Fails the build if a `/css` element needs the compiler or the engine in the browser. Default `false`. */
  strict?: boolean;
}

function checkOptions(options: SparkScrollPluginOptions): void {
  if (typeof options !== 'object' || !options)
    throw new TypeError('spark-scroll: sparkScroll() takes an object, such as { strict: true }.');
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'strict')
      throw new TypeError(`spark-scroll: sparkScroll() has no option "${name}". Its one option is "strict".`);
    if (value !== undefined && typeof value !== 'boolean')
      throw new TypeError(`spark-scroll: "strict" has to be true or false, and is a ${typeof value}.`);
  }
}

/** Compiles constant `/css` timelines at build time, and gives the inspector Save under the development server. */
export function sparkScroll(options: SparkScrollPluginOptions = {}): Plugin[] {
  checkOptions(options);
  return [compilePlugin(options.strict ?? false)];
}
