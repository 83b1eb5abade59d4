import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/run.mjs';

export const ANIMATORS = ['Built-in', 'GSAP', 'Rekapi', 'anime.js'];
/** Scrolling the page leaves the markup of these as it is. showcase-recipes.test.ts has their numbers. */
export const STILL = ['hero-entrance', 'dialog', 'video'];
export const SCREENS = { phone: { width: 375, height: 720 }, desktop: { width: 1280, height: 800 } };

let server, browser, cacheDir, origin;
/** The tab of the running group. */
export let page;
let problems = [];

/** Serves the showcase and starts Chromium, for the tests of one file. */
export function serveShowcase() {
  beforeAll(async () => {
    cacheDir = mkdtempSync(join(tmpdir(), 'showcase-'));
    server = await createServer({
      root: join(root, 'examples'),
      cacheDir,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
    origin = server.resolvedUrls.local[0];
    // The first page compiles the library and renders the manual, which no test should wait for.
    await fetch(origin);
    browser = await chromium.launch(chromiumOptions());
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(cacheDir, { recursive: true, force: true });
  });

  afterEach(() => {
    const seen = problems;
    problems = [];
    expect(seen).toEqual([]);
  });
}

/** Opens a tab for the tests of one group. Its console errors, warnings and outside requests fail them. */
export function inTab(options) {
  beforeAll(async () => {
    page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()));
    page.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
    return () => page.close();
  });
}

/** Takes the errors that a test has caused on purpose, so that they do not fail it. */
export const takeProblems = () => problems.splice(0);

export const frames = () =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

/** Waits until script has taken over the page at the present address. */
export const ready = (tab = page) =>
  tab.waitForFunction(() => history.state && document.documentElement.dataset.ready === history.state.name);

export async function reload() {
  await page.reload();
  await ready();
}

/** Loads the site once for a tab, and from then on follows a link, which is much quicker. */
export async function open(path, title) {
  const href = origin + (path && `${path}/`);
  if (page.url().startsWith(origin)) {
    await page.evaluate((href) => {
      const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }));
      link.click();
      link.remove();
    }, href);
  } else await page.goto(href);
  await ready();
  await page.getByRole('heading', { level: 1, name: title, exact: true }).waitFor();
  await frames();
}

/** Scrolls the page, and any scroller that is part of an example, to a share of its range. */
export async function scrollToShare(share) {
  await page.evaluate((share) => {
    for (const box of document.querySelectorAll('html, .stage, .strip, .rows')) {
      box.scrollTo(
        share * (box.scrollWidth - box.clientWidth),
        share * (box.scrollHeight - box.clientHeight),
      );
    }
  }, share);
  await frames();
}

/** Scrolls until a share of an element's height meets a share of the viewport's. */
export async function meet(selector, elementEdge, viewportEdge) {
  await page.$eval(
    selector,
    (element, [elementEdge, viewportEdge]) => {
      const { top, height } = element.getBoundingClientRect();
      scrollBy(0, top + height * elementEdge - innerHeight * viewportEdge);
    },
    [elementEdge, viewportEdge],
  );
  await frames();
}

export const box = (selector) => page.locator(selector).first().boundingBox();
export const style = (selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
