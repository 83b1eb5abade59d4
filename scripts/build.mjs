import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import { writeCallables } from './callable.mjs';
import { cssServerEntry, entries, serverEntry, viteBrowserEntries, viteEntry } from './entries.mjs';
import { root, run } from './run.mjs';

const esm = join(root, 'dist/esm');
const cjs = join(root, 'dist/cjs');

/** @type {(id: string) => boolean} */
const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

rmSync(join(root, 'dist'), { recursive: true, force: true });

// TypeScript takes a declaration's module format from the nearest package.json, so each format has a copy.
run('npx', ['tsc', '--project', 'tsconfig.build.json']);
cpSync(esm, cjs, { recursive: true });
writeFileSync(join(cjs, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

const bundle = await rolldown({
  cwd: root,
  input: [...Object.values(entries), serverEntry, cssServerEntry, viteEntry, ...viteBrowserEntries].map(
    (file) => join(root, file),
  ),
  external: isPackage,
  // The warning is about merged modules, and these stay apart.
  checks: { moduleLevelDirective: false },
  // Any other platform would replace process.env.NODE_ENV, which is for the app's bundler to decide.
  platform: 'neutral',
  // An inlined constant leaves a bare import of its module, of which esbuild warns in every app.
  optimization: { inlineConst: false },
  transform: { target: 'es2022' },
});
// One file per module keeps each 'use client' boundary, and lets an app's bundler drop whole modules.
const layout = { preserveModules: true, preserveModulesRoot: root, sourcemap: true };
const { output } = await bundle.write({ ...layout, format: 'esm', dir: esm });
await bundle.write({ ...layout, format: 'cjs', dir: cjs, exports: 'named' });
await bundle.close();

writeCallables(cjs, output);
