import { describe, expect, test } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { opacity } from '../../../support/page.js';
import { BUILT_IN, placeOf, px, soon } from '../../../support/scroll.js';
import { showCard, TAILWINDS } from './tailwind-card.js';

describe.each(TAILWINDS)('a card in Tailwind %d', (_, sheet) => {
  test.each(BUILT_IN)(
    'drawn by %s, stays centred, is on time, and keeps its states',
    async (_, { SparkScroll }) => {
      await showCard(sheet, SparkScroll);
      await scrollTo(1400);
      expect([opacity(), placeOf()]).toEqual([expect.closeTo(0.5), px(340, 2020, 320, 160)]);
      await scrollTo(1900);
      expect([opacity(), placeOf()]).toEqual([1, px(340, 2000, 320, 160)]);
      byId('box').ariaExpanded = 'true';
      expect(opacity()).toBeGreaterThan(0.9);
      await soon(() => expect([opacity(), placeOf()]).toEqual([0.5, px(332, 1996, 336, 168)]), 60);
    },
  );
});
