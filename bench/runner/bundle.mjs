import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { entries } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { releaseRoot } from './release.mjs';

/** @import { Scene, Subject } from './plan.mjs' */

const bench = join(root, 'bench');

/** `/css` fetches the engine by `import()`, and only where a page needs it. */
const LAZY = ['*/engine/engine.js', '*/engine/pin.js'];

/**
 * Users get the build. A profile needs the names that only the source has.
 * @type {(isBuilt: boolean, home: string) => import('esbuild').Plugin}
 */
const sharedPackages = (isBuilt, home) => ({
  name: 'shared-packages',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^spark-scroll-react/ }, ({ path }) => ({
      path: isBuilt
        ? join(home, 'dist/esm', `${entries[path]}`.replace(/\.ts$/, '.js'))
        : join(home, `${entries[path]}`),
    }));
    // Our source would otherwise find the copies in the root, and the peers those in here.
    onResolve({ filter: /^(react|react-dom|gsap|animejs)(\/|$)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === bench ? undefined : resolve(path, { kind, resolveDir: bench }),
    );
  },
});

/**
 * @param {string} contents
 * @param {import('esbuild').BuildOptions} options
 * @param {string} [home] The checkout that the library comes from.
 * @returns {Promise<string>}
 */
async function bundle(contents, options, home = root) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: bench },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    target: 'es2022',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    logLevel: 'silent',
    plugins: [sharedPackages(options.minify !== false, home)],
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** @type {(scene: Scene, subject: Subject) => string} */
export const subjectPath = (scene, subject) => `./${scene.folder}/${subject.releaseOf ?? subject.id}.js`;

/** @type {(subject: Subject) => string} */
export const homeOf = (subject) => (subject.releaseOf ? releaseRoot : root);

/**
 * A script that sets up the scene and leaves its steps in the global `driver`.
 * @param {Scene} scene
 * @param {Subject} subject
 * @param {boolean} [minify]
 * @returns {Promise<string>}
 */
export const pageScript = (scene, subject, minify = true) =>
  bundle(
    `import { createDriver } from './page/${scene.driver}.js';
     import { subject } from '${subjectPath(scene, subject)}';
     globalThis.driver = createDriver(subject, ${scene.count}, ${scene.columns});`,
    { format: 'iife', minify },
    homeOf(subject),
  );

/**
 * The kB of what a module exports, minified and gzipped, without React.
 * @param {string} path
 * @param {{ names?: string, external?: string[], home?: string }} [options]
 * @returns {Promise<number>}
 */
export async function gzipSize(path, { names = '*', external = ['react', 'react-dom'], home } = {}) {
  const code = await bundle(
    `export ${names} from '${path}';`,
    {
      format: 'esm',
      external: [...external, ...LAZY],
    },
    home,
  );
  return gzipSync(code, { level: 9 }).length / 1000;
}

/**
 * The kB of each entry point without its peers: of `SparkScroll` for the main one, and of every export for the rest.
 * @returns {Promise<Record<string, number>>}
 */
export async function entrySizes() {
  const external = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).peerDependencies);
  /** @type {Record<string, number>} */
  const sizes = {};
  for (const path of Object.keys(entries))
    sizes[path] = await gzipSize(path, { external, names: path.includes('/') ? '*' : '{ SparkScroll }' });
  return sizes;
}
