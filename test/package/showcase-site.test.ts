// The static site, as a plain file host serves it under a path that the build was not told.
import axe from 'axe-core';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { recipes } from '../../examples/site/catalog.js';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/run.mjs';
import { eventually, ready, SCREENS } from './showcase-support.js';
import { exec } from './support/exec.js';
import { scratchFolder } from './support/pack.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const DOCS = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const DOC_PAGES = DOCS.map((name) => `docs/${name.replace('.md', '/')}`);
const RECIPE_PAGES = recipes.map(({ slug }) => `recipes/${slug}/`);
const MAIN_PAGES = ['', 'docs/', 'recipes/', 'basics/', 'playground/', 'product/'];
const PAGES = [...MAIN_PAGES, ...DOC_PAGES, ...RECIPE_PAGES];

const outDir = scratchFolder();
const problems = [];
let browser, site;

beforeAll(async () => {
  await exec(process.execPath, ['scripts/site.mjs', '--out', outDir]);
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/some/where/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  site = server.resolvedUrls.local[0];
  browser = await chromium.launch(chromiumOptions());
  return () => Promise.all([browser.close(), server.close()]);
});

afterEach(() => expect(problems.splice(0)).toEqual([]));

async function load(address, options = {}) {
  const page = await browser.newPage({ viewport: SCREENS.desktop, ...options });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(`${page.url()}: ${error}`));
  page.on('console', (line) => line.type() === 'error' && problems.push(`${page.url()}: ${line.text()}`));
  await page.goto(site + address);
  if (options.javaScriptEnabled !== false) await ready(page);
  return page;
}

const topOf = async (page, selector) => (await page.locator(selector).boundingBox()).y;

/** Runs in the page. Follows each link within the site, and returns those with no file or no heading. */
async function brokenLinks([site, pages]) {
  const documents = new Map();
  async function fetchDocument(address) {
    const response = await fetch(address);
    if (!response.ok) return undefined;
    const isPage = response.headers.get('Content-Type').includes('html');
    return new DOMParser().parseFromString(isPage ? await response.text() : '', 'text/html');
  }
  async function get(address) {
    if (!documents.has(address)) documents.set(address, await fetchDocument(address));
    return documents.get(address);
  }

  const broken = [];
  for (const path of pages) {
    const page = await get(site + path);
    const base = new URL(page.querySelector('base').getAttribute('href'), site + path);
    for (const element of page.querySelectorAll('[href]:not(base, style), [src]')) {
      const written = element.getAttribute('href') ?? element.getAttribute('src');
      // A recipe's page follows a demo's own `#id` links itself, whatever the base is.
      const isInDemo = written.startsWith('#') && element.closest('.demo');
      const { origin, pathname, hash } = new URL(written, isInDemo ? site + path : base);
      if (origin !== location.origin) continue;
      const target = await get(origin + pathname);
      const isThere = target && (!hash || target.getElementById(decodeURIComponent(hash.slice(1))));
      if (!isThere) broken.push(`/${path} links to ${written}`);
    }
  }
  return broken;
}

describe('links', () => {
  test('every link, image and heading link leads somewhere', async () => {
    const page = await load('');
    expect(await page.evaluate(brokenLinks, [site, PAGES])).toEqual([]);
  });

  test('the check finds a missing page and a missing heading', async () => {
    const page = await load('');
    const body = '<base href="../"><a href="docs/gone/"></a><a href="docs/#gone"></a><a href="docs/"></a>';
    await page.route('**/faulty/', (route) => route.fulfill({ contentType: 'text/html', body }));
    expect(await page.evaluate(brokenLinks, [site, ['faulty/']])).toEqual([
      '/faulty/ links to docs/gone/',
      '/faulty/ links to docs/#gone',
    ]);
    problems.length = 0;
  });

  test.each([
    ['#/', '', 'The scroll bar is a timeline.'],
    ['#/recipes/snap', 'recipes/snap/', 'Snap'],
    ['#/playground?timeline=%7B%7D', 'playground/?timeline=%7B%7D', 'Playground'],
  ])('the old address %s leads to /%s', async (old, address, title) => {
    const page = await load(old);
    expect(page.url()).toBe(site + address);
    expect(await page.textContent('h1')).toBe(title);
    if (title === 'Playground')
      expect(await page.getByLabel('Timeline', { exact: true }).inputValue()).toBe('{}');
  });
});

test('each doc and recipe is readable without script', async () => {
  const page = await load('', { javaScriptEnabled: false });
  for (const name of DOCS) {
    await page.goto(`${site}docs/${name.replace('.md', '/')}`);
    const prose = read(`docs/${name}`).replace(/```[^]*?```/g, '');
    expect(await page.locator('article h2:visible').count(), name).toBe(prose.match(/^## /gm)?.length ?? 0);
    expect(await page.title()).toContain(await page.innerText('h1'));
  }
  for (const { slug } of recipes) {
    await page.goto(`${site}recipes/${slug}/`);
    expect(await page.innerText('.source pre:visible')).toBe(read(`examples/recipes/${slug}.tsx`).trim());
  }
});

test('llms.txt holds the whole manual and each recipe, and its links lead to files of the site', () => {
  const text = readFileSync(join(outDir, 'llms.txt'), 'utf8');
  const withoutLinks = (markdown) => markdown.replace(/\]\([^)\s]*\)|[[\]]/g, '');
  const words = withoutLinks(text);
  const files = [
    ...DOCS.map((name) => `docs/${name}`),
    ...recipes.map(({ slug }) => `examples/recipes/${slug}.tsx`),
  ];
  expect(files.filter((file) => !words.includes(withoutLinks(read(file))))).toEqual([]);

  const links = [...text.replace(/```[^]*?```/g, '').matchAll(/\]\((?!https?:)([^)#\s]*)/g)].map(
    (match) => match[1],
  );
  expect(links.length).toBeGreaterThan(200);
  expect(links.filter((link) => !link || !existsSync(join(outDir, link)))).toEqual([]);
});

test('the first page has the install steps of the README, and Copy gives them', async () => {
  const page = await load('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('#install .copy');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const [, commands] = read('README.md').match(/```sh\n([^]*?)```/);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(commands);
});

test('search leads by keyboard to the heading of an option, and Back returns', async () => {
  const page = await load('recipes/');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('snap');
  await page.locator('.search li a[href$="#snap"]').first().waitFor();
  await page.keyboard.press('Enter');
  await ready(page);
  expect(page.url()).toBe(`${site}docs/options/#snap`);
  expect(await topOf(page, '#snap')).toBeCloseTo(24, -1);
  expect(await page.isVisible('.search')).toBe(false);
  await page.goBack();
  await ready(page);
  expect(await page.textContent('h1')).toBe('Recipes');
});

test('each example of the guide runs in its frame', async () => {
  const page = await load('docs/guide/');
  const frames = await page.locator('.examples iframe').elementHandles();
  expect(frames.length).toBeGreaterThanOrEqual(4);
  for (const element of frames) {
    await element.scrollIntoViewIfNeeded();
    const frame = await element.contentFrame();
    await frame.waitForSelector('#root > *');
    const looks = new Set();
    let step = 0;
    const lookAt = (share) => {
      scrollTo(0, share * document.body.scrollHeight);
      const styles = [...document.querySelectorAll('#root *')].map((each) => getComputedStyle(each));
      return styles.map(({ opacity, transform }) => opacity + transform).join();
    };
    await eventually(
      async () => looks.add(await frame.evaluate(lookAt, (step++ % 5) / 5)).size,
    ).toBeGreaterThan(1);
  }
});

test('the product page, reloaded in its story, stays dark and its header stays still', async () => {
  const page = await load('product/');
  await page.$eval('#story', (story) => story.scrollIntoView());
  await page.addInitScript(() => {
    window.seen = [];
    requestAnimationFrame(function watch() {
      const header = document.querySelector('.sola header');
      if (header) {
        const { backgroundColor, translate } = getComputedStyle(header);
        const page = getComputedStyle(document.body).backgroundColor;
        window.seen.push(`${page} ${backgroundColor.replace('rgba(0, 0, 0, 0)', page)} ${translate}`);
      }
      requestAnimationFrame(watch);
    });
  });
  await page.reload();
  await ready(page);
  await page.waitForFunction(() => window.seen.length > 45);
  expect(Math.abs(await topOf(page, '#story'))).toBeLessThan(1);
  expect(new Set(await page.evaluate(() => window.seen))).toEqual(
    new Set(['rgb(24, 20, 48) rgb(24, 20, 48) none']),
  );
});

describe('axe finds nothing', () => {
  async function violations(page) {
    await page.evaluate(axe.source);
    // What has yet to be revealed is faint on purpose.
    const faint = '.demo, .statement, .features li, .sola main';
    const { violations } = await page.evaluate(() =>
      window.axe.run({ iframes: false, resultTypes: ['violations'] }),
    );
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => [id, target[0]]));
    return page.evaluate(
      ([found, faint]) =>
        found.filter(
          ([id, target]) => id !== 'color-contrast' || !document.querySelector(target).closest(faint),
        ),
      [found, faint],
    );
  }

  test.each([...MAIN_PAGES, 'docs/guide/', 'docs/options/', 'recipes/dialog/'])('on /%s', async (address) => {
    expect(await violations(await load(address))).toEqual([]);
  });

  test('on a small dark phone with reduced motion, nor in the search', async () => {
    const viewport = { width: 320, height: 568 };
    const page = await load('docs/guide/', { viewport, colorScheme: 'dark', reducedMotion: 'reduce' });
    expect(await page.$eval('html', (html) => html.scrollWidth)).toBe(320);
    expect(await violations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('pin');
    await page.waitForSelector('.search li');
    expect(await violations(page)).toEqual([]);
  });
});
