import { afterEach, describe, expect, test } from 'vitest';
import { scrollTo } from '../../../support/frames.js';
import { opacity } from '../../../support/page.js';
import { pointAt, pointAway } from '../../../support/pointer.js';
import { DRAWERS, placeOf, px, soon } from '../../../support/scroll.js';
import { showCard, TAILWINDS } from './tailwind-card.js';

afterEach(pointAway);

describe.each(TAILWINDS)('a card in Tailwind %d', (_, sheet) => {
  test.each(DRAWERS)('drawn by %s, has its hover styles after the reveal', async (_, { SparkScroll }) => {
    await showCard(sheet, SparkScroll);
    await scrollTo(1400);
    expect([opacity(), placeOf()]).toEqual([expect.closeTo(0.5), px(340, 2020, 320, 160)]);
    await scrollTo(1900);
    await pointAt('box');
    await soon(() => expect([opacity(), placeOf()]).toEqual([0.5, px(332, 1996, 336, 168)]), 60);
  });
});
