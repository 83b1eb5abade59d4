import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { writeCallables } from './callable.mjs';
import { compress } from './compress.mjs';
import { cssServerEntry, entries, serverEntry } from './entries.mjs';
import { mergeEngine } from './merge-engine.mjs';
import { root, run } from './run.mjs';
import { shortenProperties } from './shorten/index.mjs';
import { createProgram } from './shorten/program.mjs';

const esm = join(root, 'dist/esm');
const cjs = join(root, 'dist/cjs');

/** @type {(id: string) => boolean} */
const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

/**
 * Rolldown links an import straight to the module that declares it. That would take the server entry
 * past the main entry's 'use client', so this one import is left as written.
 * @type {(id: string, importer: string | undefined) => boolean}
 */
const crossesToClient = (id, importer) => importer === join(root, serverEntry) && id === './index.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });

// TypeScript takes a declaration's module format from the nearest package.json, so each format has a copy.
run('npx', ['tsc', '--project', 'tsconfig.build.json']);
cpSync(esm, cjs, { recursive: true });
writeFileSync(join(cjs, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

const input = [...Object.values(entries), serverEntry, cssServerEntry].map((file) => join(root, file));
const program = createProgram(input);
const shortened = shortenProperties(program);

/** @type {import('rolldown').Plugin} */
const loadShortened = { name: 'short-properties', load: (id) => shortened.get(id.replaceAll(sep, '/')) };

const bundle = await rolldown({
  cwd: root,
  input,
  plugins: [await mergeEngine(program, loadShortened), loadShortened],
  external: (id, importer) => isPackage(id) || crossesToClient(id, importer),
  makeAbsoluteExternalsRelative: false,
  // The warning is about merged modules, and these stay apart.
  checks: { moduleLevelDirective: false },
  // Any other platform would replace process.env.NODE_ENV, which is for the app's bundler to decide.
  platform: 'neutral',
  // A module of nothing but names then drops out of an app, which counts in the 1.5 kB of /css.
  optimization: { inlineConst: true },
  transform: { target: 'es2022' },
});
// One file per module keeps each 'use client' boundary, and lets an app's bundler drop whole modules.
const layout = { preserveModules: true, preserveModulesRoot: root };
const { output } = await bundle.write({ ...layout, format: 'esm', dir: esm, plugins: [compress] });
await bundle.write({ ...layout, format: 'cjs', dir: cjs, exports: 'named' });
await bundle.close();

writeCallables(cjs, output);
