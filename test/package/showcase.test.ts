import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { recipes } from '../../examples/site/catalog.js';
import { root } from '../../scripts/run.mjs';
import {
  ANIMATORS,
  box,
  eventually,
  frames,
  inTab,
  meet,
  open,
  page,
  ready,
  reload,
  SCREENS,
  scrollToShare,
  serveShowcase,
  STILL,
  style,
  takeProblems,
} from './showcase-support.js';

const PAGES = [
  { path: '', title: 'The scroll bar is a timeline.', moving: 'main' },
  { path: 'basics', title: 'Basics', moving: 'main' },
  { path: 'playground', title: 'Playground', moving: '.stage' },
  { path: 'recipes', title: 'Recipes' },
  { path: 'recipes/nothing', title: 'No such page' },
  ...recipes.map(({ slug, title }) => ({
    path: `recipes/${slug}`,
    title,
    moving: STILL.includes(slug) ? undefined : '.demo',
  })),
];

serveShowcase();

const visit = (path) => open(path, PAGES.find((known) => known.path === path).title);

test('the catalog lists every recipe file', () => {
  const files = readdirSync(join(root, 'examples/recipes')).filter((name) => name.endsWith('.tsx'));
  expect(recipes.map(({ slug }) => `${slug}.tsx`).sort()).toEqual(files.sort());
});

describe.each(Object.keys(SCREENS))('on a %s', (screen) => {
  inTab({ viewport: SCREENS[screen] });

  test.each(PAGES)(
    '/$path fits the width, and what it shows follows the scroll',
    async ({ path, moving }) => {
      await visit(path);
      const picture = () =>
        page.$eval(moving, (element) => {
          // What the compositor draws is not in the markup.
          const drawn = [...element.querySelectorAll('*')]
            .map((each) => getComputedStyle(each))
            .map(({ opacity, transform, filter }) => opacity + transform + filter);
          return element.innerHTML + drawn.join() + element.querySelector('canvas')?.toDataURL();
        });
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
    await meet('.demo', 0, 0.5);
    const frame = await box('.demo [data-spark-part^=outer]');
    expect((await box('.strip')).x).toBeCloseTo(frame.x, 0);
    await meet('.strip', 0.5, 0.5);
    await page.evaluate(() => scrollBy(0, 2 * innerHeight));
    await frames();
    const strip = await box('.strip');
    expect(strip.width).toBeGreaterThan(2 * frame.width);
    expect(Math.abs(strip.x + strip.width - frame.x - frame.width)).toBeLessThan(1.5);
    expect(Math.abs(strip.y + strip.height / 2 - page.viewportSize().height / 2)).toBeLessThan(1.5);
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

  test.each(ANIMATORS)(
    'a hidden scene shows itself past its key, and hides again, with %s',
    async (animator) => {
      await visit('basics');
      await page.getByRole('radio', { name: animator }).check();
      const [plate, tile] = ['[data-name=Appear] .plate', '[data-specimen=Appear]'];
      await meet(plate, 0, 0.52);
      expect(await style(tile, 'display')).toBe('none');
      await meet(plate, 0.25, 0.5);
      expect(await style(tile, 'display')).toBe('grid');
      expect(Math.abs((await box(tile)).width - 112)).toBeLessThan(1);
      await meet(plate, 0.5, 0.5);
      expect(Math.abs((await box(tile)).width - 168)).toBeLessThan(1);
      await meet(plate, 0, 0.52);
      expect(await style(tile, 'display')).toBe('none');
    },
  );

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
    expect(names).toHaveLength(10);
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

describe('finding the way', () => {
  inTab({ viewport: SCREENS.desktop, permissions: ['clipboard-read', 'clipboard-write'] });
  const position = () => page.evaluate(() => scrollY);

  test('Copy gives the file, and the page names what it needs', async () => {
    await visit('recipes/dialog');
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const source = readFileSync(join(root, 'examples/recipes/dialog.tsx'), 'utf8');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(source);
    expect(await page.textContent('.needs')).toContain(
      'install the library, run npm install @radix-ui/react-dialog,',
    );
  });

  test('a link leads to the top, and Back and Forward to where the page was left', async () => {
    await visit('recipes');
    await scrollToShare(1);
    const inIndex = await position();
    await page.getByRole('link', { name: 'Custom formula' }).click();
    await page.waitForSelector('.demo .big');
    expect(await position()).toBe(0);
    await scrollToShare(0.5);
    const inRecipe = await position();
    expect(new Set([0, inIndex, inRecipe]).size).toBe(3);
    await page.goBack();
    await eventually(position).toBe(inIndex);
    await reload();
    await eventually(position).toBe(inIndex);
    await page.goForward();
    await eventually(position).toBe(inRecipe);
  });

  test('Back returns the keyboard to the link that was followed', async () => {
    await visit('recipes');
    await page.getByRole('link', { name: 'Virtual list' }).press('Enter');
    await page.waitForSelector('.rows');
    await page.goBack();
    await ready();
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.getAttribute('href'))).toBe('recipes/lenis/');
  });

  test.each([
    ['scroll-container', '.strip', 'scrollLeft'],
    ['virtual-list', '.rows', 'scrollTop'],
  ])('the box of %s keeps its place over Back and a reload', async (slug, selector, side) => {
    const inBox = () => page.$eval(selector, (element, side) => element[side], side);
    await visit(`recipes/${slug}`);
    await scrollToShare(0.5);
    const before = await inBox();
    expect(before).toBeGreaterThan(300);
    await visit('recipes');
    await page.goBack();
    await ready();
    expect(await inBox()).toBe(before);
    await reload();
    expect(await inBox()).toBe(before);
  });

  test('under Lenis, the wheel scrolls the source', async () => {
    await visit('recipes/lenis');
    await page.hover('.source pre');
    await page.mouse.wheel(0, 200);
    await eventually(() => page.$eval('.source pre', (source) => source.scrollTop)).toBe(200);
  });

  test('a recipe that could not be downloaded says so, and can be tried again', async () => {
    await page.route(/recipes\/counter\.tsx$/, (route) => route.abort(), { times: 1 });
    await visit('recipes');
    await page.getByRole('link', { name: 'Counter' }).click();
    expect(await page.textContent('[role=alert]')).toMatch(/^This page could not be downloaded/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.waitForSelector('.demo');
    await ready();
    expect(takeProblems().join()).toContain('Failed to fetch');
  });

  test('a demo that throws leaves its source and the site in place', async () => {
    const body = 'export default () => { throw Error("broken demo") }';
    await page.route(/recipes\/markers\.tsx$/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body }),
    );
    await visit('recipes/markers');
    expect(await page.textContent('.demo [role=alert]')).toContain('broken demo');
    expect(await page.textContent('.source pre')).toContain('markers: true');
    await page.getByRole('link', { name: 'Previous' }).click();
    await page.waitForSelector('.demo .card');
    expect(takeProblems().join()).toContain('broken demo');
  });
});

describe('by keyboard, with reduced motion', () => {
  inTab({ viewport: SCREENS.desktop, reducedMotion: 'reduce' });

  test('the keys alone lead to another page and another animator', async () => {
    await visit('');
    for (const key of [...Array(5).fill('Tab'), 'Enter']) await page.keyboard.press(key);
    await page.getByRole('radiogroup').waitFor();
    await ready();
    // The first stop is the link in the note on reduced motion.
    for (const key of ['Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    expect(await page.getByRole('radio', { name: 'GSAP' }).isChecked()).toBe(true);
  });

  test('a demo says why it holds still, and Lenis does not glide', async () => {
    await visit('recipes/lenis');
    expect(await page.getByText('Your system asks for').isVisible()).toBe(true);
    expect(await page.locator('html.lenis').count()).toBe(0);
  });

  test('the dial holds still, while the sun goes on changing colour', async () => {
    await visit('');
    const read = async () => [await style('.dial-star', 'transform'), await style('.sun', 'color')];
    const [turn, colour] = await read();
    await scrollToShare(0.3);
    expect(await read()).toEqual([turn, expect.not.stringContaining(colour)]);
  });
});
