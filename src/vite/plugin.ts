import type { Plugin } from 'vite';
import { compilePlugin } from './compile/plugin.js';
import { savePlugin } from './save/plugin.js';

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

/** Vite is an optional peer of any version, so that an app which does without the plugin can install the package. */
const versionCheck: Plugin = {
  name: 'spark-scroll:version',
  configResolved(config) {
    if (!config.environments) throw new Error('spark-scroll: sparkScroll() needs Vite 6 or later.');
  },
};

/** Compiles constant `/css` timelines at build time, and gives the inspector Save under the development server. */
export function sparkScroll(options: SparkScrollPluginOptions = {}): Plugin[] {
  checkOptions(options);
  return [versionCheck, compilePlugin(options.strict ?? false), savePlugin()];
}
