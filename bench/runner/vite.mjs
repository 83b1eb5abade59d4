import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { entries, viteEntry } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';

/** @import { Plugin, Rolldown } from 'vite' */

const bench = join(root, 'bench');
const MAIN = join(bench, 'virtual-main.js');

/** @type {(home: string, source: string) => string} */
const builtFile = (home, source) => join(home, 'dist/esm', source.replace(/\.ts$/, '.js'));

/** @type {(code: string) => Plugin} */
const mainModule = (code) => ({
  name: 'main-module',
  resolveId: (source) => (source === MAIN ? MAIN : undefined),
  load: (id) => (id === MAIN ? code : undefined),
});

/**
 * Users get the build. A profile needs the names that only the source has.
 * @type {(isBuilt: boolean, home: string) => Plugin}
 */
const library = (isBuilt, home) => ({
  name: 'library',
  enforce: 'pre',
  resolveId(source) {
    const file = entries[source];
    if (file) return this.resolve(isBuilt ? builtFile(home, file) : join(home, file));
  },
});

/** @type {() => Promise<Plugin[]>} */
async function builtPlugin() {
  const { sparkScroll } = await import(pathToFileURL(builtFile(root, viteEntry)).href);
  return sparkScroll({ strict: true });
}

/**
 * Builds a module for production, with Vite's defaults. The first chunk is the entry.
 * @param {string} code
 * @param {object} options
 * @param {string} [options.home] The checkout that the library comes from.
 * @param {boolean} [options.minify]
 * @param {boolean} [options.usesPlugin] Whether `spark-scroll-react/vite` takes part.
 * @param {string[]} [options.external] Packages to leave out.
 * @param {Rolldown.OutputOptions} [options.output]
 * @returns {Promise<Rolldown.OutputChunk[]>}
 */
export async function viteBuild(code, { home = root, minify = true, usesPlugin, external = [], output }) {
  const plugins = usesPlugin ? await builtPlugin() : [];
  const result = await build({
    root: bench,
    configFile: false,
    logLevel: 'silent',
    plugins: [mainModule(code), library(minify, home), plugins],
    // Our source would otherwise find the copies in the root, and the peers those in here.
    resolve: { dedupe: ['react', 'react-dom', 'gsap', 'animejs'] },
    build: {
      write: false,
      minify,
      rolldownOptions: {
        input: MAIN,
        preserveEntrySignatures: 'exports-only',
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
        output,
      },
    },
  });
  return /** @type {Rolldown.RolldownOutput} */ (result).output.filter((file) => file.type === 'chunk');
}
