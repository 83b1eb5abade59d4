import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { entries } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { releaseRoot } from './release.mjs';
import { viteBuild } from './vite.mjs';

/** @import { Scene, Subject } from './plan.mjs' */

/** @type {(scene: Scene, subject: Subject) => string} */
export const subjectPath = (scene, { releaseOf, file, id }) => `./${scene.folder}/${releaseOf ?? file ?? id}`;

/** @type {(subject: Subject) => string} */
export const homeOf = (subject) => (subject.releaseOf ? releaseRoot : root);

/**
 * The source of a module that sets up the scene and leaves its steps in the global `driver`.
 * @type {(scene: Scene, subject: Subject) => string}
 */
export const pageSource = (scene, subject) =>
  `import { createDriver } from './page/${scene.driver}';
   import { subject } from '${subjectPath(scene, subject)}';
   globalThis.driver = createDriver(subject, ${scene.count}, ${scene.columns});`;

/**
 * That module as one script.
 * @param {Scene} scene
 * @param {Subject} subject
 * @param {boolean} [minify]
 * @returns {Promise<string>}
 */
export async function pageScript(scene, subject, minify = true) {
  const [script] = await viteBuild(pageSource(scene, subject), {
    home: homeOf(subject),
    minify,
    usesPlugin: subject.usesPlugin,
    output: { format: 'iife' },
  });
  return `${script?.code}`;
}

/** @type {(files: string[]) => number} */
export const gzippedKilobytes = (files) =>
  files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

/**
 * The kB of what a module exports, minified and gzipped, without React and without what `import()` fetches later.
 * @param {string} path
 * @param {{ names?: string, external?: string[], home?: string }} [options]
 * @returns {Promise<number>}
 */
export async function gzipSize(path, { names = '*', external = ['react', 'react-dom'], home } = {}) {
  const chunks = await viteBuild(`export ${names} from '${path}';`, { external, home });
  const loaded = new Set(chunks.slice(0, 1));
  for (const { imports } of loaded)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return gzippedKilobytes([...loaded].map(({ code }) => code));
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
