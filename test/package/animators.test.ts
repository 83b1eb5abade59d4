import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { expectPicture, scrollTo, withChromium } from './support/page.js';

const open = withChromium();

const app = (createSpark: string) => `
  const { SparkScroll } = ${createSpark}({});
  const timeline = { 0: { opacity: 0, x: 0 }, 1000: { opacity: 1, x: 200 } };
  const box = require('react').createElement(SparkScroll, { id: 'box', style: { height: 3000 }, timeline });
  require('react-dom/client').createRoot(document.body.appendChild(document.createElement('div'))).render(box);`;

// An engine's ES module and CommonJS builds differ in shape, which tests of the source never see.
const ways = ['', '/gsap', '/rekapi', '/anime'].flatMap((path) => [
  `require('spark-scroll-react${path}')`,
  `(await import('spark-scroll-react${path}')).default`,
]);

test.each(ways)('%s draws in a browser', async (createSpark) => {
  const { outputFiles } = await build({
    stdin: { contents: app(createSpark), resolveDir: root },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const { page, complaints } = await open('data:text/html,<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text, type: 'module' });
  await expectPicture(page, { box: { opacity: 0, x: 0 } });
  await scrollTo(page, 250);
  await expectPicture(page, { box: { opacity: 0.25, x: 50 } });
  expect(complaints).toEqual([]);
});
