import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { API } from './api.js';
import { exec } from './support/exec.js';

/** Loads an entry in a new Node process, which has no DOM, and says what it got. */
async function load(entry: string, by: 'import' | 'require') {
  const script = `(async () => {
    const loaded = await ${by}('${entry}');
    const names = Object.keys(loaded).filter((name) => loaded[name] !== undefined).sort();
    const defaultIs = names.find((name) => name !== 'default' && loaded[name] === loaded.default);
    console.log(JSON.stringify({ names, defaultIs, callable: typeof loaded === 'function' }));
  })()`;
  // Only recent versions of Node can require() an ES module, so nothing may depend on that.
  const strict = process.features.require_module ? ['--no-experimental-require-module'] : [];
  return JSON.parse(await exec('node', [...strict, '--input-type=commonjs', '--eval', script]));
}

/** The names that TypeScript finds in an entry, through package.json as an app would. */
function declared(entry: string, by: 'import' | 'require') {
  const options = { module: ts.ModuleKind.Node16, types: [], noLib: true };
  const mode = by === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const from = join(root, 'app.ts');
  const resolved = ts.resolveModuleName(entry, from, options, ts.sys, undefined, undefined, mode);
  const file = resolved.resolvedModule!.resolvedFileName;
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

describe.each(Object.keys(entries))('%s', (entry) => {
  const { values, types, defaultIs } = API[entry];
  const names = [...values, ...(defaultIs ? ['default'] : [])].sort();

  test.each(['import', 'require'] as const)('loads in Node by %s, with the listed exports', async (by) => {
    expect(await load(entry, by)).toEqual({ names, defaultIs, callable: by === 'require' && !!defaultIs });
  });

  test.each(['import', 'require'] as const)('declares the listed exports and types to %s', (by) => {
    expect(declared(entry, by).sort()).toEqual([...names, ...types].sort());
  });
});

test.each(['', '/gsap', '/rekapi', '/anime'])(
  "require('spark-scroll-react%s')({}) is an instance",
  async (path) => {
    const script = `
    const { SparkScroll, invalidate } = require('spark-scroll-react${path}')({ invalidateAutomatically: true });
    const title = require('react').createElement(SparkScroll.h1, { timeline: { 0: { opacity: 0 } } }, 'Hi');
    console.log(require('react-dom/server').renderToString(title), typeof invalidate);`;
    expect(await exec('node', ['--input-type=commonjs', '--eval', script])).toBe('<h1>Hi</h1> function\n');
  },
);

// Installed under the name react-spark-scroll, the package has to answer to that one's paths.
test.each(['gsap', 'rekapi'])('lib/spark-scroll-%s is the entry of that engine', async (engine) => {
  const script = `(async () => {
    const [old, now] = ['spark-scroll-react/lib/spark-scroll-${engine}', 'spark-scroll-react/${engine}'];
    console.log(require(old) === require(now), (await import(old)) === (await import(now)));
  })()`;
  expect(await exec('node', ['--input-type=commonjs', '--eval', script])).toBe('true true\n');
});

// The react-server condition has no types of its own, so it has to keep the main entry's promises.
test.each(['esm', 'cjs'])('the %s server entry has the same exports as the main entry', async (format) => {
  const { values } = API['spark-scroll-react'];
  const { names } = await load(
    `./dist/${format}/src/entries/server.js`,
    format === 'esm' ? 'import' : 'require',
  );
  expect(names).toEqual([...values, 'default'].sort());
});

/** The exports of a server entry that no 'use client' module declares. The others are client references. */
function exportsThatRunOnServer(entry: string) {
  const read = (file: string): any[] =>
    parse(readFileSync(join(root, 'dist/esm/src/entries', file), 'utf8'), {
      ecmaVersion: 'latest',
      sourceType: 'module',
    }).body;
  const statements = read(entry);
  // Next.js can skip only a file that declares nothing.
  expect(statements.filter((each) => !each.specifiers?.length)).toEqual([]);
  const onServer = statements
    .filter(({ source }) => source && read(source.value)[0].directive !== 'use client')
    .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  return onServer.sort();
}

const ON_SERVER = [
  'SparkProxy',
  'SparkScroll',
  'SparkText',
  'computed',
  'each',
  'fit',
  'random',
  'spread',
  'spring',
];

test.each([
  ['server.js', [...ON_SERVER, 'sparkProxyFactory', 'sparkScrollFactory']],
  ['css-server.js', [...ON_SERVER, 'SparkPin']],
])('%s only re-exports, and runs no client code on the server', (entry, names) => {
  expect(exportsThatRunOnServer(entry)).toEqual(names.toSorted());
});
