// Counts work, not time.
import { computed, each, fit, random, SparkScroll, spread } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { frames, scrollTo } from '../../../support/frames.js';
import { addSheet, mount } from '../../../support/page.js';
import { items, list, matches, toOwn } from './support.js';

isolateFeature('values', { alsoUses: ['selectors', 'timed', 'compositor', 'layout-properties'] });

async function countLayouts(run: () => unknown) {
  const read = async () => {
    const { metrics } = await cdp().send('Performance.getMetrics');
    return metrics.find(({ name }: any) => name === 'LayoutCount')!.value;
  };
  await cdp().send('Performance.enable');
  await frames();
  const before = await read();
  await run();
  return (await read()) - before;
}

test.each([
  ['computed', { x: computed(({ element, rect }) => element.scrollWidth + rect.top) }],
  ['computed of a size', { width: computed(({ rect }) => rect.width / 2) }],
  ['fit', fit(() => '#above')],
])('1,000 matches with %s force no more layouts than 10', async (_, from) => {
  const removeSheet = addSheet('#box { overflow: clip }');
  const counts: number[][] = [];
  for (const count of [10, 1000]) {
    let unmount!: () => void;
    const atMount = await countLayouts(
      async () => ({ unmount } = await mount(list(SparkScroll, toOwn(from), items(count)))),
    );
    counts.push([atMount, await countLayouts(() => window.dispatchEvent(new Event('resize')))]);
    unmount();
  }
  removeSheet();
  const [few, many] = counts;
  expect(few[0]).toBeGreaterThan(0);
  expect(many[0]).toBeLessThanOrEqual(few[0]);
  expect(many[1]).toBeLessThanOrEqual(few[1]);
});

test.each([
  ['scrolling', undefined],
  ['a clock', { duration: 60_000, autoplay: true }],
])('of 1,000 matches under %s, as many are on the compositor as with shared values', async (_, spark) => {
  const counts: number[] = [];
  for (const from of [
    { x: 9, y: 9, rotate: 9 },
    { x: random(1, 99), y: spread(1, 99), rotate: each([1, 2]) },
  ]) {
    const { unmount } = await mount(
      list(SparkScroll, toOwn(from, { ease: 'easeOut' }), items(1000), { spark }),
    );
    await scrollTo(1600);
    const animated = new Set(document.getAnimations().map(({ effect }: any) => effect.target));
    counts.push(matches().filter((match) => animated.has(match)).length);
    unmount();
  }
  expect(counts[0]).toBeGreaterThanOrEqual(100);
  expect(counts[1]).toBe(counts[0]);
});
