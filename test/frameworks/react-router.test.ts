import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { drawnByEngine } from '../next/css-landing.js';
import { serve } from '../next/servers.js';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { addTunedModule, expectSave, hasCompiler } from './plugin-checks.js';
import { buildAndServe } from './servers.js';

const open = withChromium();
const command = (name: string) => join(import.meta.dirname, `node_modules/@react-router/${name}/bin.js`);
const TUNED = join(import.meta.dirname, 'react-router/app/routes/tuned.tsx');

beforeAll(() => addTunedModule(TUNED));

describe.each(['off', 'strict'] as const)('in production, with the plugin %s', (plugin) => {
  let site;

  beforeAll(async () => {
    site = await buildAndServe(
      'react-router',
      [command('dev'), 'build'],
      [command('serve'), 'build/server/index.js'],
      plugin,
    );
    return site.stop;
  });

  const HOME_AT_800 = { css: { opacity: 0.75 }, main: { opacity: 0.5 }, link: { opacity: 0.25 } };

  test('the server HTML of /css animates with no script', async () => {
    const { page } = await open(site.url, { javaScriptEnabled: false });
    await scrollTo(page, 800);
    await expectPicture(page, { ...HOME_AT_800, main: { opacity: 1 } });
  });

  test('both entry points hydrate, wait on a new page, and are right after going back', async () => {
    const { page, complaints } = await open(site.url);
    await scrollTo(page, 800);
    await expectPicture(page, HOME_AT_800);
    let loads = 0;
    page.on('load', () => loads++);

    await page.getByRole('link', { name: 'Other' }).click();
    await page.waitForSelector('#css-once[data-spark-checked]', { state: 'attached' });
    await expectPicture(page, { 'css-once': { opacity: 0, top: 1000 }, 'main-once': { opacity: 0 } });
    await scrollTo(page, 900);
    await expectPicture(page, { 'css-once': { opacity: 1 }, 'main-once': { opacity: 1 } });

    await page.goBack();
    await expectPicture(page, HOME_AT_800);
    expect(await drawnByEngine((expression) => page.evaluate(expression))).toEqual([]);
    expect({ loads, complaints }).toEqual({ loads: 0, complaints: [] });
  });

  test('only the plugin keeps the compiler out of the browser', () => {
    expect(hasCompiler(join(import.meta.dirname, 'react-router/build/client'))).toBe(plugin === 'off');
  });
});

test('under the development server a route hydrates, and Save writes to its source', async () => {
  const site = await serve(join(import.meta.dirname, 'react-router'), [
    command('dev'),
    'dev',
    '--force',
    '--host',
  ]);
  onTestFinished(site.stop);
  await expectSave(open, `${site.url}/tuned`, TUNED);
});
