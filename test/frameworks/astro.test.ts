import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { drawnByEngine } from '../next/css-landing.js';
import { serve } from '../next/servers.js';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { addTunedModule, expectSave, hasCompiler } from './plugin-checks.js';
import { buildAndServe } from './servers.js';

const open = withChromium();
const ASTRO = join(import.meta.dirname, 'node_modules/astro/astro.js');
const TUNED = join(import.meta.dirname, 'astro/src/components/tuned.tsx');

beforeAll(() => addTunedModule(TUNED));

describe.each(['off', 'strict'] as const)('in production, with the plugin %s', (plugin) => {
  let site;

  beforeAll(async () => {
    site = await buildAndServe('astro', [ASTRO, 'build'], [ASTRO, 'preview', '--host'], plugin);
    return site.stop;
  });

  test('with no directive the page gets no script, animates, and hides nothing', async () => {
    const { page, complaints } = await open(`${site.url}/static`);
    await expectPicture(page, { hero: { opacity: 0.75, x: 10 }, plain: { opacity: 0 } });
    await scrollTo(page, 600);
    await expectPicture(page, { plain: { opacity: 0.5 }, frozen: { opacity: 1 }, misspelt: { opacity: 1 } });
    expect([await page.evaluate('document.scripts.length'), complaints]).toEqual([0, []]);
  });

  test('the build reports a misspelt key', () => {
    expect(site.output).toContain('spark-scroll: <p> "topBotom": unknown key');
  });

  test('islands of both entry points animate, and one that stays keeps its sheet', async () => {
    const { page, complaints } = await open(site.url);
    const expectHome = async () => {
      await page.waitForSelector('#island[data-spark-checked]', { state: 'attached' });
      await scrollTo(page, 600);
      await expectPicture(page, { island: { opacity: 0.5 }, main: { opacity: 0.25 }, bar: { x: 60 } });
    };
    await expectHome();
    let loads = 0;
    page.on('load', () => loads++);

    await page.getByRole('link', { name: 'Other' }).click();
    await page.waitForSelector('#other');
    await scrollTo(page, 2000);
    await expectPicture(page, { bar: { x: 200 } });
    await page.getByRole('link', { name: 'Home' }).click();
    await expectHome();
    expect(await drawnByEngine((expression) => page.evaluate(expression))).toEqual([]);
    expect({ loads, complaints }).toEqual({ loads: 0, complaints: [] });
  });

  test('only the plugin keeps the compiler out of the browser', () => {
    expect(hasCompiler(join(import.meta.dirname, 'astro/dist'))).toBe(plugin === 'off');
  });
});

test('under the development server an island hydrates, and Save writes to its source', async () => {
  const site = await serve(join(import.meta.dirname, 'astro'), [ASTRO, 'dev', '--host']);
  onTestFinished(site.stop);
  await expectSave(open, `${site.url}/tuned`, TUNED);
});
