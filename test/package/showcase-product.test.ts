import { describe, expect, test } from 'vitest';
import {
  box,
  eventually,
  inTab,
  meet,
  open,
  page,
  reload,
  SCREENS,
  serveShowcase,
  style,
} from './showcase-support.js';

serveShowcase();

async function visit() {
  // By way of another page, so that each test gets this one anew.
  await open('recipes', 'Recipes');
  await open('product', 'Keep the sun’s hours.');
}
const through = (selector, share) => meet(selector, share, share);

describe('the product page on a desktop', () => {
  inTab({ viewport: SCREENS.desktop });

  test('a wheel notch under Lenis goes on to the next step of the story', async () => {
    await visit();
    await through('#story', 0);
    await page.waitForSelector('html.lenis:not(.lenis-scrolling)');
    await page.mouse.move(640, 400);
    await page.mouse.wheel(0, 100);
    await eventually(async () => Math.round((await box('#story')).y)).toBe(-800);
    await eventually(() => style('#story .sola-globe', 'color')).toBe('rgb(255, 248, 236)');
  });

  test('the arrow keys bring the last finish into view', async () => {
    await visit();
    await through('#finishes', 0);
    const last = '.sola-panel:last-of-type input';
    expect((await box(last)).x).toBeGreaterThan(1280);
    await page.getByRole('radio', { name: 'Ember' }).focus();
    for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowRight');
    await eventually(async () => (await box(last)).x).toSatisfy((x) => x > 0 && x < 1280);
  });

  test('the header hides on the way down, and returns in the colour of the section', async () => {
    await visit();
    await through('#details', 0.6);
    await eventually(() => style('.sola header', 'translate')).toBe('0px -100%');
    await through('#details', 0.4);
    await eventually(async () => (await box('.sola header')).y).toBe(0);
    expect(await style('.sola header', 'backgroundColor')).toBe('rgb(247, 239, 225)');
  });

  test('a reload half-way through the film comes back to its middle', async () => {
    await visit();
    await through('#film', 0.5);
    await reload();
    await page.waitForSelector('video');
    await eventually(() => page.$eval('video', (video) => video.currentTime / video.duration)).toBeCloseTo(
      0.5,
      2,
    );
  });
});

describe('the product page on a wide, low screen', () => {
  inTab();

  test.each([
    [1366, 650],
    [1536, 730],
    [1920, 950],
  ])('the hills stay below the headline at %i × %i', async (width, height) => {
    await page.setViewportSize({ width, height });
    await visit();
    const headline = await box('#hero h1');
    expect((await box('#hero .far path')).y).toBeGreaterThan(headline.y + headline.height);
  });
});

describe('the product page on a phone', () => {
  inTab({ viewport: SCREENS.phone });

  test('the gallery is a plain list, and nothing is wider than the screen', async () => {
    await visit();
    await through('#finishes', 0.5);
    const lefts = await page.$$eval('#finishes label', (cards) =>
      cards.map((card) => card.getBoundingClientRect().x),
    );
    expect(lefts).toEqual(Array(5).fill(20));
    expect(await page.$eval('html', (html) => html.scrollWidth)).toBe(375);
  });
});
