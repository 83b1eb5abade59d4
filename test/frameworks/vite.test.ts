import { execFile } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import type { Page } from 'playwright';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { serve } from '../next/servers.js';
import { userEnvironment } from '../package/support/exec.js';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { addTunedModule, expectSave, hasCompiler, saveOpacity, scriptsIn } from './plugin-checks.js';
import type { PluginChoice } from './servers.js';

const open = withChromium();
const VITE = join(root, 'node_modules/vite/bin/vite.js');
const CONFIG = ['--config', join(import.meta.dirname, 'vite/vite.config.mjs')];
const CSS = `import { SparkPin, SparkProxy, SparkScroll, SparkText } from 'spark-scroll-react/css';`;

/** Writes an app whose `app.tsx` exports its page. */
function createApp(files: Record<string, string>) {
  const folder = mkdtempSync(join(import.meta.dirname, 'vite/app-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const all = {
    'index.html': `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 6000px">
      <div id="root"></div><script type="module" src="/main.tsx"></script>`,
    'main.tsx': `import { createRoot } from 'react-dom/client';
      import App from './app';
      createRoot(document.getElementById('root')).render(<App />);`,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);

  async function start(...args: string[]) {
    const { url, stop } = await serve(folder, [VITE, ...args, ...CONFIG, '--strictPort', '--host']);
    onTestFinished(stop);
    return url;
  }

  async function build(plugin: PluginChoice) {
    const outDir = join(folder, `dist-${plugin}`);
    const env = { ...userEnvironment, SPARK_PLUGIN: plugin };
    const args = [VITE, 'build', ...CONFIG, '--outDir', outDir];
    const { stdout, stderr } = await promisify(execFile)('node', args, { cwd: folder, env });
    return {
      outDir,
      output: stdout + stderr,
      visit: async () => open(await start('preview', '--outDir', outDir)),
    };
  }
  return { folder, build, develop: () => start('dev') };
}

const VALUES = {
  y: [0, 40, '-50%', '2em'],
  rotate: [0, 45],
  color: ['red', '#08f8', 'oklch(.8 .1 200)'],
  filter: ['none', 'blur(8px)'],
  opacity: [0, 0.5, [1, 'easeOut']],
};
const keyframe = fc.record(
  Object.fromEntries(
    Object.entries(VALUES).map(([name, values]) => [name, fc.constantFrom<unknown>(...values)]),
  ),
  { requiredKeys: ['opacity'] },
);
const timelines = fc
  .constantFrom(['topBottom', 'topCenter', 'bottomTop'], ['from', '40%', 'to'], ['400', '1500', '2600'])
  .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, keyframe]))))
  .chain((own) =>
    fc.constantFrom<object>(
      own,
      own,
      { '& b': { ...own, stagger: '10%' } },
      { '@media (min-width: 9px)': own },
    ),
  );
const options = fc.constantFrom(
  undefined,
  undefined,
  { duration: 1, autoplay: true },
  { clamp: true },
  { disabled: true },
);

/** The ways to write one element. `$` is its number. */
const SPELLINGS = [
  (props: string) => ['', `<SparkScroll.p {...${props}}><b>a</b><b>b</b></SparkScroll.p>`],
  (props: string) => [
    `const P$ = ${props} as const;`,
    `<Renamed timeline={P$.timeline} spark={P$.spark}><b>a</b></Renamed>`,
  ],
  (props: string) => [
    `const P$ = ${props} satisfies object;`,
    `<SparkText.h2 {...P$}>Two words</SparkText.h2>`,
  ],
  (props: string) => [
    '',
    `<SparkPin length={200}><SparkScroll {...${props}}><b>a</b></SparkScroll></SparkPin>`,
  ],
  (props: string) => [
    '',
    `<SparkProxy proxyId="p$"><SparkScroll proxy="p$" {...${props}}><b>a</b></SparkScroll></SparkProxy>`,
  ],
];

function seededPage(seed: number) {
  const parts = fc
    .sample(fc.tuple(timelines, options), { seed, numRuns: 30 })
    .map(([timeline, spark], index) => {
      const props = `{ timeline: ${JSON.stringify(timeline)}, spark: ${JSON.stringify(spark)} }`;
      return SPELLINGS[index % SPELLINGS.length](props).map((code) => code.replaceAll('$', String(index)));
    });
  return `${CSS}
    import { SparkScroll as Renamed } from 'spark-scroll-react/css';
    ${parts.map(([constant]) => constant).join('\n')}
    export default () => <main style={{ paddingTop: 900, overflow: 'clip' }}>${parts.map(([, element]) => element).join('\n')}</main>;`;
}

/** The sheets, and who draws what on each element. */
const readPage = (page: Page) =>
  page.evaluate(() => ({
    sheets: [...document.querySelectorAll('style')].map(({ textContent }) => textContent),
    elements: [...document.querySelectorAll('main *')].map((element) => {
      const { opacity, transform, color, filter } = getComputedStyle(element);
      const marks = ['data-spark-off', 'data-spark-engine', 'data-spark', 'data-spark-proxy'].map((name) =>
        element.getAttribute(name),
      );
      const picture = [opacity, transform, color, filter].join(' ');
      return [
        ...marks,
        picture.replace(/-?[\d.]+(e-\d+)?/g, (number) => String(Math.round(+number * 100) / 100)),
      ];
    }),
  }));

describe('in production', () => {
  test('seeded timelines give the same page with and without the plugin, and with it no compiler', async () => {
    const files = { 'app.tsx': seededPage(36) };
    const builds = [await createApp(files).build('off'), await createApp(files).build('on')];
    expect(builds.map(({ outDir }) => hasCompiler(outDir))).toEqual([true, false]);
    const visits = [await builds[0].visit(), await builds[1].visit()];
    const seen = new Set();
    for (const position of [0, 500, 1100, 1900, 2900, 700]) {
      for (const { page } of visits) await scrollTo(page, position);
      await vi.waitFor(async () => {
        const [without, withPlugin] = await Promise.all(visits.map(({ page }) => readPage(page)));
        expect(without.sheets.length).toBeGreaterThan(10);
        expect(without.elements.some(([off]) => off !== null)).toBe(true);
        expect(withPlugin).toEqual(without);
        expect(seen).not.toContain(JSON.stringify(without));
        seen.add(JSON.stringify(without));
      }, 20_000);
    }
    const [without, withPlugin] = visits.map(({ complaints }) =>
      complaints.map((text) => text.split('\n')[0]),
    );
    expect(withPlugin).toEqual(without);
  });

  const FADE = `const FADE = { 0: { opacity: 0 }, 1000: { opacity: 1 } };`;

  test('the build tells what needs more script, strict fails on that, and both kinds keep their state', async () => {
    const app = createApp({
      'varying.tsx': `${CSS}
        export const varying = (x, children) => <SparkScroll id="box" timeline={{ 0: { x } }}>{children}</SparkScroll>;
        export const Smooth = () => <SparkScroll.p timeline={{ 0: { x: 1 } }} spark={{ smooth: 50 }} />;`,
      'app.tsx': `${CSS} ${FADE}
        import { useState } from 'react';
        import { Smooth, varying } from './varying';
        export default function App() {
          const [x, setX] = useState(0);
          const input = <input onChange={() => setX(30)} />;
          return <><Smooth />{x ? varying(x, input) : <SparkScroll id="box" timeline={FADE}>{input}</SparkScroll>}</>;
        }`,
    });
    const lines = [
      'varying.tsx:2  <SparkScroll> needs the compiler, because `x` is not constant.',
      'varying.tsx:3  <SparkScroll.p> needs the engine, because it has the option "smooth".',
    ];
    const failure = await app.build('strict').then(() => 'It has built.', String);
    const { output, visit } = await app.build('on');
    for (const line of lines) expect([failure, output]).toEqual(Array(2).fill(expect.stringContaining(line)));
    expect(output).not.toContain('app.tsx:');

    const { page } = await visit();
    await page.locator('input').fill('Mine');
    await expectPicture(page, { box: { opacity: 1, x: 30 } });
    expect(await page.locator('input').inputValue()).toBe('Mine');
  });

  test('strict also fails where the compiler comes by a way that the plugin cannot read', async () => {
    const app = createApp({
      'app.tsx': `export { SparkScroll as default } from '../../node_modules/spark-scroll-react/dist/esm/src/entries/css.js';`,
    });
    await expect(app.build('strict')).rejects.toThrow(
      'needs the compiler, because it reaches /css by an alias',
    );
  });

  test('props that change behind the back of the build are drawn right, and source maps stay right', async () => {
    const app = createApp({
      'halve.ts': `export const halve = (timeline) => (timeline[1000].opacity /= 2);`,
      'app.tsx': `${CSS} ${FADE}
        import { cloneElement } from 'react';
        import { halve } from './halve';
        const HALVED = { 0: { opacity: 0 }, 1000: { opacity: 1 } };
        halve(HALVED);
        export default () => <>
          <SparkScroll id="plain" timeline={FADE} />
          <SparkScroll id="halved" timeline={HALVED} />
          {cloneElement(<SparkScroll id="cloned" timeline={FADE} />, { timeline: { 0: { x: 0 }, 1000: { x: 80 } } })}
        </>;`,
    });
    const { outDir, visit } = await app.build('strict');
    const { page, complaints } = await visit();
    await scrollTo(page, 500);
    await expectPicture(page, {
      plain: { opacity: 0.5 },
      halved: { opacity: 0.25 },
      cloned: { opacity: 1, x: 40 },
    });
    expect(complaints).toEqual([]);

    const scripts = scriptsIn(outDir).map((file) => ({ file, code: readFileSync(file, 'utf8') }));
    expect(scripts.filter(({ code }) => /spark-scroll:save|data-spark-source/.test(code))).toEqual([]);
    const { file, code } = scripts.find(({ code }) => code.includes('`halved`'))!;
    expect(origin(code, readFileSync(`${file}.map`, 'utf8'), '`halved`')).toEqual({ line: 8, column: 26 });
  });
});

/** Where a text of the generated code comes from. The line counts from 1, and the column from 0. */
function origin(code: string, map: string, text: string) {
  const before = code.slice(0, code.indexOf(text)).split('\n');
  const entry: any = new SourceMap(JSON.parse(map)).findEntry(before.length - 1, before.at(-1)!.length);
  return { line: entry.originalLine + 1, column: entry.originalColumn };
}

describe('under the development server', () => {
  test('Save writes the source of a /css element, twice in a row', async () => {
    const app = createApp({});
    const file = join(app.folder, 'app.tsx');
    addTunedModule(file);
    await expectSave(open, await app.develop(), file);
  });

  test('Save serves the main entry too, shows a refusal, and source maps stay right', async () => {
    const element = `  <SparkScroll id="box" timeline={{ 0: { opacity: 0.25 }, 900: { opacity: 1 } }}>{'Text'}</SparkScroll>`;
    const source = `import { SparkScroll } from 'spark-scroll-react';
      import { SparkInspector } from 'spark-scroll-react/inspector';
      export default function App() { return <>\n${element}<SparkInspector /></>; }`;
    const app = createApp({ 'app.tsx': source });
    const file = join(app.folder, 'app.tsx');
    const url = await app.develop();
    const { page, complaints } = await open(url);

    const code = await (await fetch(`${url}/app.tsx`)).text();
    const map = Buffer.from(code.split('base64,').at(-1)!, 'base64').toString();
    expect(origin(code, map, '"Text"')).toEqual({ line: 4, column: element.indexOf(`'Text'`) });

    chmodSync(file, 0o444);
    const answer = await saveOpacity(page, '0.5');
    await expect.poll(() => answer.textContent()).toBe('Not saved. app.tsx is read-only.');
    chmodSync(file, 0o644);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => readFileSync(file, 'utf8')).toBe(source.replace('0.25', '0.5'));
    expect(complaints).toEqual([]);
  });
});
