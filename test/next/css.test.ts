import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { launchFirefox } from '../engines/firefox.mjs';
import { launchWebKit } from '../engines/webkit.mjs';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { startGate } from './css-gate.js';
import {
  drawnByEngine,
  expectLanding,
  expectLandingAt,
  PICTURES,
  READ,
  site,
  SLOWLY,
  untilChecked,
} from './css-landing.js';
import { nextDevelopment, nextProduction } from './servers.js';

const open = withChromium();
const gzipped = (text: string) => gzipSync(text, { level: 9 }).length;

/** Words of the engine's that survive minifying. */
const isEngine = (script: string) => script.includes('unknown key');

async function launchChromium() {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  return {
    open: (url: string) => page.goto(url, { waitUntil: 'commit' }),
    evaluate: (expression: string) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

async function gate(...args: Parameters<typeof startGate>) {
  const started = await startGate(...args);
  onTestFinished(started.stop);
  return started;
}

async function visit(launch, url: string) {
  const browser = await launch();
  onTestFinished(browser.close);
  await browser.open(url);
  return browser.evaluate;
}

/** Goes to the other page by a link and back, with no load in between. */
async function expectNavigation(url: string) {
  const { page, complaints } = await open(`${url}/linked`);
  const evaluate = (expression: string) => page.evaluate(expression);
  await untilChecked(evaluate);
  await expectLanding(evaluate);
  let loads = 0;
  page.on('load', () => loads++);

  await page.getByRole('link', { name: 'Other' }).click();
  await expectOther(page);
  await page.getByRole('link', { name: 'Home' }).click();
  await untilChecked(evaluate);
  await expectLanding(evaluate);
  expect(await drawnByEngine(evaluate)).toEqual([]);
  expect({ loads, complaints }).toEqual({ loads: 0, complaints: [] });
}

async function expectOther(page) {
  // Its arrival would otherwise move the scroll position, by scroll anchoring.
  await page.waitForSelector('#streamed');
  await scrollTo(page, 600);
  await expectPicture(page, {
    streamed: { x: 40 },
    wrapped: { opacity: 0.5 },
    link: { opacity: 0.5, text: 'Plain' },
    count: { x: 60 },
    follower: { opacity: 0.5 },
    action: { x: 0 },
  });
  const words = `[...document.querySelectorAll('#words [data-spark-piece]')].map((word) => +getComputedStyle(word).opacity)`;
  expect(await page.evaluate(words)).toEqual([1, 0.75, 0.25, 0].map((value) => expect.closeTo(value, 2)));
  await scrollTo(page, 2500);
  await expectPicture(page, { action: { x: 200, top: 0 } });
  expect(await drawnByEngine((expression) => page.evaluate(expression))).toEqual(['follower', 'action']);
}

describe.each(['turbopack', 'webpack'] as const)('/css in a production build by %s', (bundler) => {
  let server;
  beforeAll(async () => void (server = await nextProduction(site, bundler)));
  afterAll(() => server?.stop());

  test('the page loads at most 5.9 kB more script than with plain tags, and never the engine', async () => {
    const weigh = async (path: string) => {
      const { url, served } = await gate(server.url, 'on time');
      const { page, complaints } = await open(url + path);
      if (path === '/') {
        await untilChecked((expression) => page.evaluate(expression));
        await expectLanding((expression) => page.evaluate(expression));
      }
      await page.waitForLoadState('networkidle');
      expect(complaints).toEqual([]);
      expect([...served.values()].filter(isEngine)).toEqual([]);
      const html = await (await fetch(server.url + path)).text();
      const css = [...html.matchAll(/<style[^>]*>([^]*?)<\/style>/g)].map(([, text]) => text).join('');
      return {
        script: [...served.values()].reduce((sum, text) => sum + gzipped(text), 0),
        css,
        html: gzipped(html),
      };
    };
    const [ours, plain] = [await weigh('/'), await weigh('/plain')];
    console.log(
      `${bundler}, gzipped: ${ours.script - plain.script} bytes more script, ${gzipped(ours.css)} of CSS ` +
        `(${ours.css.length} raw), and ${ours.html - plain.html} more HTML with that CSS and React's payload in it`,
    );
    expect(ours.script - plain.script).toBeGreaterThan(0);
    expect(ours.script - plain.script).toBeLessThanOrEqual(5900);
  });

  test('client-side navigation keeps every value right', () => expectNavigation(server.url));

  test('a streamed page is right, and hands only two elements to the engine', async () => {
    const { page, complaints } = await open(`${server.url}/other`);
    await expectOther(page);
    expect(complaints).toEqual([]);
  });

  // What follows is up to the browser, whichever bundler made the page.
  if (bundler === 'webpack') return;

  describe.each([
    ['Chromium', launchChromium],
    ['WebKit', launchWebKit],
  ])('in %s', (_, launch) => {
    test('the page animates with every script blocked', async () => {
      const { url, served } = await gate(server.url, 'blocked');
      const evaluate = await visit(launch, url);
      await expectLanding(evaluate);
      expect([served.size, await evaluate('document.scripts.length')]).toEqual([0, 0]);

      const heroAt = `(document.getElementById('hero').getAnimations().forEach((each) => {
        each.pause();
        each.currentTime = 300;
      }), ${READ}.hero)`;
      expect(await evaluate(heroAt)).toEqual([expect.closeTo(0.875, 1.9), 5]);
    });

    test('no frame jumps when script arrives late', async () => {
      const { url, served, release } = await gate(server.url, 'late');
      const evaluate = await visit(launch, url);
      await expectLandingAt(evaluate, 2250);
      // A ResizeObserver runs last in a frame, so it reads what is painted.
      await evaluate(`(() => {
        window.seen = [];
        const probe = document.head.appendChild(document.createElement('meta'));
        document.head.style.display = 'block';
        new ResizeObserver(() => seen.push(JSON.stringify(${READ}))).observe(probe);
        (function tick() {
          probe.style.cssText = 'display:block;position:fixed;height:1px;width:' + (1 + (seen.length % 2)) + 'px';
          requestAnimationFrame(tick);
        })();
      })()`);
      expect(served.size).toBe(0);
      release();
      await untilChecked(evaluate);
      const count = await evaluate('seen.length');
      await expect.poll(() => evaluate('seen.length'), SLOWLY).toBeGreaterThan(count + 20);

      expect((await evaluate('[...new Set(seen)]')).map((text) => JSON.parse(text))).toEqual([
        PICTURES[2250],
      ]);
      expect([...served.values()].filter(isEngine)).toEqual([]);
    });
  });

  describe('in Firefox', () => {
    test('the page ends up the same', async () => {
      const { url, served } = await gate(server.url, 'on time');
      const evaluate = await visit(launchFirefox, url);
      await expectLanding(evaluate);
      const needsEngine = !(await evaluate(`CSS.supports('animation-timeline', 'view()')`));
      expect([...served.values()].some(isEngine)).toBe(needsEngine);
      expect(await drawnByEngine(evaluate)).toEqual(
        needsEngine ? ['progress', 'moon', 'first', 'second'] : [],
      );
    });

    test('without script the bar is empty, and nothing is invisible', async () => {
      const evaluate = await visit(launchFirefox, (await gate(server.url, 'blocked')).url);
      const follows = await evaluate(`CSS.supports('animation-timeline', 'view()')`);
      await expect
        .poll(() => evaluate(READ), SLOWLY)
        .toEqual({ ...PICTURES[0], ...(!follows && { second: [1, 1] }) });
    });
  });

  test('where a Content Security Policy blocks the sheets, the engine draws', async () => {
    const policy = { 'content-security-policy': "style-src 'self'; style-src-attr 'unsafe-inline'" };
    const { page } = await open((await gate(server.url, 'on time', policy)).url);
    const evaluate = (expression: string) => page.evaluate(expression);
    await expectLanding(evaluate);
    expect(await drawnByEngine(evaluate)).toHaveLength(5);
  });
});

describe.each(['turbopack', 'webpack'] as const)('/css under next dev --%s', (bundler) => {
  let server;
  beforeAll(async () => {
    server = await nextDevelopment(site, bundler);
    for (const path of ['linked', 'other']) await (await fetch(`${server.url}/${path}`)).text();
  });
  afterAll(() => server?.stop());

  test('the pages animate, with a clean console', () => expectNavigation(server.url));

  test('it says why an element needs the engine', async () => {
    const { page } = await open('about:blank');
    const said: string[] = [];
    page.on('console', (message) => message.text().startsWith('spark-scroll') && said.push(message.text()));
    await page.goto(`${server.url}/other`);
    await expectOther(page);
    expect(said.sort()).toEqual([
      'spark-scroll: <div#action> needs the engine, because it has the action "downAddClass".',
      expect.stringMatching(/<div#follower> needs the engine, because .*the proxy is no ancestor/),
    ]);
  });
});
