import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { exec } from './support/exec.js';
import { npmInstall, scratchFolder } from './support/pack.js';
import { withChromium } from './support/page.js';

const app = scratchFolder();
const open = withChromium();

beforeAll(async () => {
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  await npmInstall(['--legacy-peer-deps', inject('packed').tarball], app);
});

// An ease is the user's code, which the library calls from `progressTo`, and that from `sample`.
/** Keeps the trace of its first call, which is for a paint. Later ones may be for a native animation. */
const EASE = '(t) => ((globalThis.trace ??= new Error().stack), t)';
const TRACK = 'node_modules/spark-scroll-react/src/keyframes/track.ts';

const PAGE = `
  import { createRoot } from 'react-dom/client';
  import { SparkScroll } from 'spark-scroll-react';
  const timeline = { '-100': { opacity: 0 }, 100: { opacity: 1 }, ease: ${EASE} };
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(<SparkScroll timeline={timeline} style={{ height: 3000 }} />);`;

test("in a bundled app, a stack trace has our function's name and maps to its line in our source", async () => {
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: app, loader: 'jsx' },
    nodePaths: [join(root, 'node_modules')],
    outfile: join(app, 'app.js'),
    jsx: 'automatic',
    bundle: true,
    sourcemap: 'external',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const textOf = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const { page } = await open('data:text/html,<!doctype html><body>');
  await page.addScriptTag({ content: textOf('.js') });
  const trace = String(await (await page.waitForFunction('globalThis.trace')).jsonValue());
  expect(trace).toMatch(/at progressTo .*\n +at sample /);

  const [, line, column] = /at progressTo .*:(\d+):(\d+)/.exec(trace)!.map(Number);
  const map = JSON.parse(textOf('.map'));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line - 1, column - 1) as any;
  expect(originalSource).toBe(TRACK);
  expect(map.sourcesContent[map.sources.indexOf(TRACK)].split('\n')[originalLine]).toContain('.ease(');
});

test.each(['require', 'await import'])('in Node, by %s, it names our function and file', async (load) => {
  const script = `(async () => {
    const { animate } = ${load}('spark-scroll-react/play');
    animate({ x: 0 }, { to: { x: 1 }, duration: 100, ease: ${EASE}, autoplay: false }).seek(50);
    console.log(globalThis.trace);
  })()`;
  const trace = await exec('node', ['--enable-source-maps', '--input-type=commonjs', '--eval', script], app);
  expect(trace).toMatch(new RegExp(`progressTo \\(.*${TRACK}:\\d+`));
});
