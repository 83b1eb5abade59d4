import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { freePort } from '../../scripts/system.mjs';
import { exec, userEnvironment } from '../package/support/exec.js';
import { npmInstall, pack, scratchFolder } from '../package/support/pack.js';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';

const site = import.meta.dirname;
const next = join(site, 'node_modules/next/dist/bin/next');
const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1' };
const folder = scratchFolder();
const open = withChromium();

/** The home page, by scroll position. */
const HOME = {
  0: { title: { opacity: 0 }, progress: { x: 0 }, pinned: { x: 0, top: 2100 } },
  600: { title: { opacity: 0.5 }, progress: { x: 0 }, pinned: { x: 0, top: 1500 } },
  1600: { title: { opacity: 1 }, progress: { x: 250 }, pinned: { x: 0, top: 500 } },
  2600: { title: { opacity: 1 }, progress: { x: 500 }, pinned: { x: 200, top: 0 } },
  3400: { title: { opacity: 1 }, progress: { x: 500 }, pinned: { x: 400, top: -300 } },
};
const OTHER = {
  0: { caption: { opacity: 1, text: 'before', top: 500 }, progress: { x: 0 } },
  1000: { caption: { opacity: 0.75, text: 'after', top: -500 }, progress: { x: 125 } },
};

beforeAll(async () => {
  rmSync(join(site, 'node_modules/spark-scroll-react'), { recursive: true, force: true });
  await npmInstall(['--no-save', '--ignore-scripts', (await pack(folder)).tarball], site);
});

// The two bundlers each have their own code for the boundary between server and client.
describe.each(['turbopack', 'webpack'])('a production build by %s', (bundler) => {
  let url: string;

  beforeAll(async () => {
    rmSync(join(site, '.next'), { recursive: true, force: true });
    await exec('node', [next, 'build', `--${bundler}`], site, NO_TELEMETRY);
    const port = await freePort();
    const server = spawn('node', [next, 'start', '--hostname', '127.0.0.1', '--port', String(port)], {
      cwd: site,
      env: { ...userEnvironment, ...NO_TELEMETRY },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    url = `http://127.0.0.1:${port}`;
    await vi
      .waitFor(() => fetch(url), { timeout: 60_000, interval: 200 })
      .catch((error) => {
        server.kill();
        throw error;
      });
    return () => void server.kill();
  });

  test('without script, the page is readable and as long as it will be', async () => {
    const { page } = await open(url, { javaScriptEnabled: false });
    await expectPicture(page, {
      title: { opacity: 1, top: 1000, text: 'From the server' },
      pinned: { x: 0, top: 2100 },
    });
    expect((await page.locator('main').boundingBox())!.height).toBe(6000);
  });

  test('Server Components hydrate without complaint, and animate', async () => {
    const { page, complaints } = await open(url);
    for (const [position, picture] of Object.entries(HOME)) {
      await scrollTo(page, Number(position));
      await expectPicture(page, picture);
    }
    expect(await page.locator('h1#title, p#pinned, div#progress').count()).toBe(3);
    expect(complaints).toEqual([]);
  });

  test('values are right after client-side navigation, going back and going forward', async () => {
    const { page, complaints } = await open(url);
    await scrollTo(page, 1600);
    await expectPicture(page, HOME[1600]);
    let loads = 0;
    page.on('load', () => loads++);

    await page.getByRole('link', { name: 'Other' }).click();
    await expectPicture(page, OTHER[0]);
    await scrollTo(page, 1000);
    await expectPicture(page, OTHER[1000]);

    await page.goBack();
    await expectPicture(page, HOME[1600]);
    await scrollTo(page, 2600);
    await expectPicture(page, HOME[2600]);

    await page.goForward();
    await expectPicture(page, OTHER[1000]);
    expect(loads).toBe(0);
    expect(complaints).toEqual([]);
  });

  test('values are right after a reload half-way down, inside the pin', async () => {
    const { page, complaints } = await open(url);
    await scrollTo(page, 2600);
    await expectPicture(page, HOME[2600]);

    await page.reload();
    await expectPicture(page, HOME[2600]);
    await scrollTo(page, 600);
    await expectPicture(page, HOME[600]);
    expect(complaints).toEqual([]);
  });
});
