import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { publint } from 'publint';
import { expect, inject, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { entries } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { exec } from './support/exec.js';

const { tarball, files } = inject('packed');

const read = (file: string) => readFileSync(join(root, file), 'utf8');

test('publint has nothing to say', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    strict: true,
  });
  expect(messages).toEqual([]);
});

test('are-the-types-wrong finds no problem under any resolution', async () => {
  expect(await exec('npx', ['attw', tarball, '--profile', 'strict'])).toContain('No problems found');
});

test('it holds the build, the manual with its recipes, the licence and the README, and nothing else', () => {
  const built = /^dist\/(esm|cjs)\/(src|animators|_virtual)\/.*\.(js|js\.map|d\.ts)$/;
  const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  expect(files).toEqual(expect.arrayContaining(manual.map((name) => `docs/${name}`)));
  const linked = manual.flatMap(
    (name) => read(`docs/${name}`).match(/examples\/recipes\/[\w-]+\.tsx/g) ?? [],
  );
  expect(linked).not.toEqual([]);
  expect(files).toEqual(expect.arrayContaining(linked));
  expect(
    files.filter((file) => !built.test(file) && !/^(docs|examples\/recipes)\//.test(file)).sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist/cjs/package.json', 'package.json']);
});

test('each source map holds the source of its module', () => {
  const maps = files.filter((file) => /^dist\/\w+\/(src|animators)\/.*\.map$/.test(file));
  expect(maps).toEqual(
    expect.arrayContaining(['esm', 'cjs'].map((format) => `dist/${format}/src/keyframes/track.js.map`)),
  );
  for (const file of maps) {
    const { sources, sourcesContent } = JSON.parse(read(file));
    expect(sourcesContent).toEqual(sources.map((source) => read(posix.join(file, '..', source))));
  }
});

test('package.json exports the entries that the build and the tests know', () => {
  // The paths under lib/ are aliases, which api.test.ts holds.
  const paths = Object.keys(manifest.exports)
    .filter((path) => !path.startsWith('./lib/'))
    .map((path) => manifest.name + path.slice(1));
  expect(paths).toEqual([...Object.keys(entries), `${manifest.name}/vite`, `${manifest.name}/package.json`]);
});

test("'use client' opens exactly the modules whose source has it", () => {
  const isClient = (file: string) =>
    /^(\s|\/\/.*\n)*(["']use strict["'];\s*)?["']use client["']/.test(read(file));
  function sourceOf(file: string) {
    const source = file.replace(/^dist\/\w+\/(.*?)(\.callable)?\.js$/, '$1.ts');
    return existsSync(join(root, source)) ? source : `${source}x`;
  }
  const modules = files.filter((file) => /^dist\/\w+\/(src|animators)\/.*\.js$/.test(file));
  expect(modules.filter(isClient)).toEqual(modules.filter((file) => isClient(sourceOf(file))));
  expect(modules.filter(isClient)).toEqual(
    expect.arrayContaining(['dist/esm/src/entries/index.js', 'dist/cjs/src/entries/index.callable.js']),
  );
});
