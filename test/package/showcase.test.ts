import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { recipes } from '../../examples/site/catalog.js';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/run.mjs';

const SCREENS = { phone: { width: 375, height: 720 }, desktop: { width: 1280, height: 800 } };
const ANIMATORS = ['Built-in', 'GSAP', 'Rekapi', 'anime.js'];
const PAGES = [
  { path: '', title: 'The scroll bar is a timeline.', moving: 'main' },
  { path: 'basics', title: 'Basics', moving: 'main' },
  { path: 'playground', title: 'Playground', moving: '.stage' },
  { path: 'recipes', title: 'Recipes' },
  { path: 'recipes/nothing', title: 'No such page' },
  ...recipes.map(({ slug, title }) => ({ path: `recipes/${slug}`, title, moving: '.demo' })),
];

let server, browser, cacheDir, origin, page;
let problems = [];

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

/** Opens a tab for the tests of one group. Its console errors, warnings and outside requests fail them. */
function inTab(options) {
  beforeAll(async () => {
    page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()));
    page.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
    return () => page.close();
  });
}

const frames = () =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

async function visit(path) {
  await page.goto(`${origin}#/${path}`);
  const { title } = PAGES.find((known) => known.path === path);
  await page.getByRole('heading', { level: 1, name: title, exact: true }).waitFor();
  await frames();
}

/** Scrolls the page, and any scroller that is part of an example, to a share of its range. */
async function scrollToShare(share) {
  await page.evaluate((share) => {
    for (const box of document.querySelectorAll('html, .stage, .scrolls')) {
      box.scrollTo(
        share * (box.scrollWidth - box.clientWidth),
        share * (box.scrollHeight - box.clientHeight),
      );
    }
  }, share);
  await frames();
}

/** Scrolls until a share of an element's height meets a share of the viewport's. */
async function meet(selector, elementEdge, viewportEdge) {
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

const box = (selector) => page.locator(selector).first().boundingBox();
const style = (selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test('the catalog lists every recipe file, and the manual has a section for each', () => {
  const files = readdirSync(join(root, 'examples/recipes')).filter((name) => name.endsWith('.tsx'));
  expect(recipes.map(({ slug }) => `${slug}.tsx`).sort()).toEqual(files.sort());
  const manual = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
  expect(recipes.filter(({ title }) => !manual.includes(`\n## ${title}\n`))).toEqual([]);
});

describe.each(Object.keys(SCREENS))('on a %s', (screen) => {
  inTab({ viewport: SCREENS[screen] });

  test.each(PAGES)(
    '/$path fits the width, and what it shows follows the scroll',
    async ({ path, moving }) => {
      await visit(path);
      const picture = () =>
        page.$eval(moving, (element) => element.innerHTML + element.querySelector('canvas')?.toDataURL());
      const pictures = new Set();
      for (const share of [0, 0.1, 0.2, 0.35, 0.5, 0.75, 1]) {
        await scrollToShare(share);
        expect(await page.$eval('html', (html) => html.scrollWidth - html.clientWidth)).toBe(0);
        if (moving) pictures.add(await picture());
      }
      // A timed or smoothed example may need longer than the frames it was given.
      if (moving) await eventually(async () => pictures.add(await picture()).size).toBeGreaterThan(1);
    },
  );

  test('the gallery stays pinned and travels from its first card to its last', async () => {
    await visit('recipes/horizontal-gallery');
    await meet('.demo', 0, 0);
    const frame = await box('.screen');
    expect((await box('.strip')).x).toBeCloseTo(frame.x, 0);
    await meet('.demo', 1, 1);
    const strip = await box('.strip');
    expect(strip.width).toBeGreaterThan(2 * frame.width);
    expect(Math.abs(strip.x + strip.width - frame.x - frame.width)).toBeLessThan(1.5);
    expect(Math.abs((await box('.screen')).y)).toBeLessThan(1);
  });
});

describe('by numbers', () => {
  inTab({ viewport: SCREENS.desktop });

  test('a recipe shows its real source', async () => {
    await visit('recipes/reveal');
    const source = readFileSync(join(root, 'examples/recipes/reveal.tsx'), 'utf8');
    expect(await page.textContent('.source pre')).toBe(source.trim());
  });

  test('the sun of the landing page has the colours that its listing gives', async () => {
    await visit('');
    await meet('main > :has(.sunrise)', 0.5, 0.5);
    expect(await page.textContent('.listing')).toContain("'50%': { y: '10vh', color: '#ff8a3d' }");
    expect(await style('.sun', 'color')).toBe('rgb(255, 138, 61)');
  });

  test('the progress bar is half full half-way through the article', async () => {
    await visit('recipes/progress-bar');
    await meet('.demo article', 0.5, 0.5);
    expect((await box('.progress')).width / (await box('.demo article')).width).toBeCloseTo(0.5, 2);
  });

  test('once keeps its card, and the next card fades again', async () => {
    await visit('recipes/once');
    const read = async () => [
      +(await style('.card:nth-child(1)', 'opacity')),
      +(await style('.card:nth-child(2)', 'opacity')),
    ];
    const atFirst = await read();
    expect(Math.max(...atFirst)).toBeLessThan(0.9);
    await scrollToShare(1);
    expect(await read()).toEqual([1, 1]);
    await scrollToShare(0);
    expect(await read()).toEqual([1, expect.closeTo(atFirst[1], 2)]);
  });

  test('only the step in the middle has the class', async () => {
    await visit('recipes/class-actions');
    for (const [step, text] of [
      [4, 'Join'],
      [2, 'Mark'],
    ]) {
      await meet(`.card:nth-child(${step})`, 0.5, 0.5);
      expect(await page.locator('.active').allTextContents()).toEqual([text]);
    }
  });

  test('snap glides to the nearest key', async () => {
    await visit('recipes/snap');
    await meet('.demo', 0.4, 0.4);
    await eventually(() => style('.demo .tile', 'backgroundColor')).toBe('rgb(240, 178, 60)');
  });

  test('all four animators draw the same picture', async () => {
    await visit('basics');
    const read = () =>
      page.$$eval('[data-specimen]', (specimens) =>
        specimens.map((element) => {
          const css = getComputedStyle(element);
          const numbers = (text) => (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
          const { a, b, c, d, e, f } = new DOMMatrix(css.transform);
          // Scaled so that 1 is about the least that can be seen.
          return [
            ...[a, b, c, d, +css.opacity].map((value) => value * 100),
            e,
            f,
            ...numbers([css.strokeDashoffset, css.borderRadius, css.clipPath, css.backgroundColor].join(' ')),
          ];
        }),
      );

    const films = [];
    for (const animator of ANIMATORS) {
      await page.getByRole('radio', { name: animator }).check();
      const film = [];
      for (let step = 0; step <= 20; step++) {
        await scrollToShare(step / 20);
        film.push(await read());
      }
      films.push(film);
    }

    const names = await page.locator('.specimen h2').allTextContents();
    expect(names).toHaveLength(9);
    for (const [specimen, name] of names.entries()) {
      const [expected, ...others] = films.map((film) => film.map((picture) => picture[specimen]));
      expect(new Set(expected.map(String)).size, `pictures of ${name}`).toBeGreaterThan(2);
      for (const [index, other] of others.entries()) {
        const wanted = expected.flat();
        const gaps = other.flat().map((value, place) => Math.abs(value - wanted[place]));
        expect(gaps).toHaveLength(wanted.length);
        expect(Math.max(...gaps), `${name} with ${ANIMATORS[index + 1]}`).toBeLessThanOrEqual(1);
      }
    }
  });
});

describe('the playground', () => {
  inTab({ viewport: SCREENS.desktop });
  const type = (text) => page.getByRole('textbox', { name: 'Timeline' }).fill(text);
  const messages = () => page.locator('.problem').allTextContents();

  test.each(ANIMATORS)('draws, marks and plots an edited timeline with %s', async (animator) => {
    await visit('playground');
    await page.getByRole('radio', { name: animator }).check();
    await type(`{ 0: { opacity: 0, x: -20 }, "640": { opacity: '1', x: [20, 'linear'], }, // done\n}`);
    await scrollToShare(0.25);
    expect(+(await style('.stage .tile', 'opacity'))).toBeCloseTo(0.25, 2);
    expect(await page.locator('.plot figcaption').allTextContents()).toEqual([
      'opacity 0 to 1',
      'x -20 to 20',
    ]);
    await page.getByRole('button', { name: 'Bounce' }).click();
    await page.locator('[data-spark-markers]').getByText('topTop').first().waitFor({ state: 'attached' });
    expect(await messages()).toEqual([]);
  });

  test.each([
    ['{ topBotom: { opacity: 0 }, topTop: { opacity: 1 } }', /topBotom[^]*topBottom/],
    ["{ topTop: { x: [9, 'easeOutQaud'] } }", /easeOutQaud[^]*easeOutQuad/],
    ['{ topTop: { opacty: 1 } }', /opacty[^]*opacity/],
    ['{\n topTop: { x: 1 y: 2 } }', /^Line 2: expected "," or "}", but found y$/],
    ["{ topTop: { x: console.error('evaluated') } }", /^Line 1: expected a number/],
    ['', /^Line 1: expected "{", but found the end$/],
    [`{ a: ${'['.repeat(5000)}`, /less nesting/],
  ])('shows the message for mistake %#, until it is mended', async (text, message) => {
    await visit('playground');
    await type(text);
    await eventually(messages).toEqual([expect.stringMatching(message)]);
    await type('{}');
    await eventually(messages).toEqual([]);
    await eventually(() => page.locator('.plot').count()).toBe(0);
  });
});

describe('by keyboard, with reduced motion', () => {
  inTab({ viewport: SCREENS.desktop, reducedMotion: 'reduce' });

  test('the keys alone lead to another page and another animator', async () => {
    await visit('');
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('radiogroup').waitFor();
    for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
    expect(await page.getByRole('radio', { name: 'GSAP' }).isChecked()).toBe(true);
  });

  test('the dial holds still, while the sun goes on changing colour', async () => {
    await visit('');
    const read = async () => [await style('.dial-star', 'transform'), await style('.sun', 'color')];
    const [turn, colour] = await read();
    await scrollToShare(0.3);
    expect(await read()).toEqual([turn, expect.not.stringContaining(colour)]);
  });
});
