// Each example of the guide, pasted by itself into a new app, with only a short footer below it.
import react from '@vitejs/plugin-react';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { scratchFolder } from './support/pack.js';
import { withChromium } from './support/page.js';

const ENTRIES = { main: 'spark-scroll-react', css: 'spark-scroll-react/css' };

const guide = readFileSync(join(root, 'docs/guide.md'), 'utf8');
const examples = [...guide.matchAll(/^```tsx\n([^]*?)^```/gm)].map(([, code]) => code!);

const MAIN = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  const pasted = import.meta.glob('./pasted/*.tsx');
  pasted['./pasted/' + location.search.slice(1) + '.tsx']().then((exports) => {
    const [Example] = Object.values(exports);
    createRoot(document.getElementById('root')).render(<StrictMode><Example /></StrictMode>);
  });`;

/** The first example brings a screen of padding, which would spare it the test. */
const PAGE = `<!doctype html><link rel="icon" href="data:,">
  <style>body { margin: 0 } main { padding-block: 0 !important }</style>
  <header style="height: 120vh"></header><div id="root"></div><footer style="height: 100px"></footer>
  <script type="module" src="/main.tsx"></script>`;

const app = scratchFolder();
const open = withChromium();
let origin;

beforeAll(async () => {
  for (const folder of ['pasted', 'node_modules']) mkdirSync(join(app, folder));
  symlinkSync(root, join(app, 'node_modules/spark-scroll-react'));
  for (const name of ['react', 'react-dom'])
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name));
  for (const [name, entry] of Object.entries(ENTRIES))
    examples.forEach((code, index) =>
      writeFileSync(
        join(app, `pasted/${name}-${index}.tsx`),
        code.replace(`'${ENTRIES.main}'`, `'${entry}'`),
      ),
    );
  writeFileSync(join(app, 'main.tsx'), MAIN);
  writeFileSync(join(app, 'index.html'), PAGE);

  const config = { root: app, configFile: false, logLevel: 'error' } as const;
  await build({ ...config, plugins: [react()] });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  origin = server.resolvedUrls.local[0];
  return () => server.close();
});

/** Runs in the page. Lists the elements with text that are faint, moved or scaled. */
function unfinished() {
  const isFinished = ({ opacity, transform }) => +opacity > 0.99 && new DOMMatrix(transform).isIdentity;
  return [...document.querySelectorAll('#root *')]
    .filter((element) => element.localName !== 'style' && element.textContent.trim())
    .filter((element) => !isFinished(getComputedStyle(element)))
    .map((element) => element.textContent);
}

test('the guide has four examples', () => expect(examples).toHaveLength(4));

const cases = Object.keys(ENTRIES).flatMap((name) =>
  examples.flatMap((_, index) => [390, 1280].map((width) => [`${name}-${index}`, width] as const)),
);

test.each(cases)('%s is readable at the end of a page %ipx wide', async (name, width) => {
  const { page, complaints } = await open(`${origin}?${name}`, { viewport: { width, height: 760 } });
  await page.waitForSelector('#root > *', { state: 'attached' });
  await expect.poll(() => page.evaluate(unfinished)).not.toEqual([]);
  await page.evaluate(() => scrollTo(0, 100_000));
  await expect.poll(() => page.evaluate(unfinished)).toEqual([]);
  expect(complaints).toEqual([]);
});
