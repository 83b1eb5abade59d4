import react from '@vitejs/plugin-react';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { componentSource } from '../../examples/playground/component-source.js';
import { presets } from '../../examples/playground/presets.js';
import { recipes } from '../../examples/site/catalog.js';
import { root } from '../../scripts/run.mjs';
import { STILL } from './showcase-support.js';
import { scratchFolder } from './support/pack.js';
import { withChromium } from './support/page.js';

const PACKAGES = ['react', 'react-dom', 'gsap', 'lenis', '@radix-ui', '@tanstack'];
const FROM_PLAYGROUND = { 'tile-built-in': 'Built-in', 'tile-gsap': 'GSAP' } as const;

const MAIN = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  const pasted = import.meta.glob('./pasted/*.tsx');
  pasted['./pasted/' + location.search.slice(1) + '.tsx']().then(({ default: App }) =>
    createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>));`;

const app = scratchFolder();
const open = withChromium();
let origin;

// One app outside the checkout, with the built package and nothing of the showcase.
beforeAll(async () => {
  for (const folder of ['pasted', 'public', 'node_modules']) mkdirSync(join(app, folder));
  symlinkSync(root, join(app, 'node_modules/spark-scroll-react'));
  for (const name of PACKAGES) symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name));
  for (const { slug, files } of recipes) {
    copyFileSync(join(root, `examples/recipes/${slug}.tsx`), join(app, `pasted/${slug}.tsx`));
    for (const name of files) copyFileSync(join(root, 'examples/public', name), join(app, 'public', name));
  }
  for (const [name, animator] of Object.entries(FROM_PLAYGROUND)) {
    writeFileSync(join(app, `pasted/${name}.tsx`), componentSource(presets.Arrive, animator));
  }
  writeFileSync(join(app, 'main.tsx'), MAIN);
  writeFileSync(
    join(app, 'index.html'),
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.tsx"></script>',
  );

  const config = { root: app, configFile: false, logLevel: 'error' } as const;
  await build({ ...config, plugins: [react()] });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  origin = server.resolvedUrls.local[0];
  return () => server.close();
});

/** Runs in the page. */
async function survey(share) {
  for (const box of document.querySelectorAll('html, #root *')) {
    box.scrollTo(share * (box.scrollWidth - box.clientWidth), share * (box.scrollHeight - box.clientHeight));
  }
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const looks = [...document.querySelectorAll('#root *')].map((element) => {
    const { opacity, transform } = getComputedStyle(element);
    return opacity + transform;
  });
  return looks + document.body.innerHTML + document.querySelector('canvas')?.toDataURL();
}

test.each([1440, 2560])('the pasted gallery slides on a screen %ipx wide', async (width) => {
  const { page } = await open(`${origin}?horizontal-gallery`);
  await page.setViewportSize({ width, height: 800 });
  await page.waitForSelector('.strip');
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect.poll(async () => (await page.locator('.strip').boundingBox()).x).toBeLessThan(-width / 3);
});

test.each([...recipes.map(({ slug }) => slug), ...Object.keys(FROM_PLAYGROUND)])(
  '%s runs when pasted into a new Vite app',
  async (name) => {
    const { page, complaints } = await open(`${origin}?${name}`);
    await page.waitForSelector('#root > *', { state: 'attached' });

    const unstyled = await page.evaluate(() => {
      const rules = [...document.querySelectorAll('style')].map((sheet) => sheet.textContent).join();
      const classes = [...document.querySelectorAll('body [class]')].flatMap(({ classList }) => [
        ...classList,
      ]);
      return classes.filter((name) => !rules.includes(`.${name}`));
    });
    expect(unstyled).toEqual([]);

    if (name === 'video') await page.waitForFunction(() => document.querySelector('video').readyState > 0);
    if (!STILL.includes(name)) {
      const pictures = new Set();
      const shares = [0, 0.25, 0.5, 0.75, 1];
      let step = 0;
      const differing = async () =>
        pictures.add(await page.evaluate(survey, shares[step++ % shares.length])).size;
      await expect.poll(differing, { interval: 1 }).toBeGreaterThan(1);
    }
    expect(complaints).toEqual([]);
  },
);
