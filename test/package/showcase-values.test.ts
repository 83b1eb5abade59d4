import { describe, expect, test } from 'vitest';
import { box, eventually, inTab, meet, open, page, SCREENS, serveShowcase } from './showcase-support.js';

serveShowcase();

/** Scrolls to a share of the pinned stretch. */
const throughPin = (share) => meet('.demo', share, share);

/** The translation of each element that matches. */
const moves = (selector) =>
  page.$$eval(selector, (elements) =>
    elements.map((element) => {
      const { m41, m42, m43 } = new DOMMatrix(getComputedStyle(element).transform);
      return { x: m41, y: m42, z: m43 };
    }),
  );

const near = (numbers) =>
  Object.fromEntries(
    Object.entries(numbers).map(([name, number]) => [name, expect.closeTo(number as number, 0)]),
  );

describe.each(Object.keys(SCREENS))('on a %s', (screen) => {
  const { height } = SCREENS[screen];
  inTab({ viewport: SCREENS[screen] });

  test('the letters start all over the screen, and end in their places', async () => {
    await open('recipes/gathering-letters', 'Gathering letters');
    await throughPin(0);
    const start = await moves('.gathering [data-spark-piece]');
    expect(new Set(start.map(({ x }) => x)).size).toBe(25);
    const ys = start.map(({ y }) => y);
    expect(Math.max(...ys) - Math.min(...ys)).toBeGreaterThan(height / 2);
    await throughPin(1);
    expect(await moves('.gathering [data-spark-piece]')).toEqual(start.map(() => near({ x: 0, y: 0, z: 0 })));
  });

  test('each picture flies from a depth of its own to past the screen', async () => {
    await open('recipes/flying-pictures', 'Flying pictures');
    for (const [share, least, most] of [
      [0, -3000, -900],
      [1, 300, 780],
    ]) {
      await throughPin(share);
      const depths = (await moves('.flight div')).map(({ z }) => z);
      expect(new Set(depths).size).toBe(24);
      expect(depths.filter((z) => z < least || z > most)).toEqual([]);
    }
  });

  test('the row of pictures ends on the slots of the grid', async () => {
    await open('recipes/changing-layout', 'Changing layout');
    await throughPin(0);
    expect((await box('.pictures > :last-child')).y).toBeCloseTo(
      (await box('.pictures > :first-child')).y,
      0,
    );
    await throughPin(1);
    for (let index = 0; index < 6; index++)
      expect(await box(`.pictures > :nth-child(${index + 1})`)).toEqual(near(await box(`#slot-${index}`)));
  });

  test('the tip of the beam stays in the middle of the screen, also once the article has grown', async () => {
    await open('recipes/tracing-beam', 'Tracing beam');
    const offCentre = async () => {
      const beam = await box('.beam');
      return Math.abs(beam.y + beam.height - height / 2);
    };
    await meet('.traced', 0.4, 0.5);
    expect(await offCentre()).toBeLessThan(2);
    await page.$$eval('.traced details', (all) => all.forEach((details) => details.toggleAttribute('open')));
    await meet('.traced', 0.9, 0.5);
    await eventually(offCentre).toBeLessThan(2);
  });
});
