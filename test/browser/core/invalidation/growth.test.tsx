// Eight times the elements cost eight times the reads, or sixteen if a later measurement falls within the count.
// Quadratic work costs 64 times.
import { cleanup } from '@testing-library/react';
import { SparkProxy, SparkScroll, useScrollProgress } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { FADE, mount, opacity, Page } from '../../../support/page.js';
import { comesToRest, countReads } from '../../../support/work.js';
import { RISE } from '../../../support/scroll.js';

const list = (count: number, row: (index: number) => any) => (
  <div id="list" style={{ padding: '1000px 0' }}>
    {Array.from({ length: count }, (_, index) => row(index))}
  </div>
);

async function expectLinear(readsFor: (count: number) => Promise<number>) {
  const few = await readsFor(50);
  cleanup();
  expect(few).toBeGreaterThan(0);
  expect((await readsFor(400)) / few).toBeLessThan(20);
}

describe('mounting is linear', () => {
  const card = (index: number) => <SparkScroll id={`card${index}`} proxy="section" timeline={FADE} />;
  const Hook = () => (useScrollProgress(), null);

  test('for sections that share one proxyId', () =>
    expectLinear(async (count) => {
      const section = (index: number) => (
        <SparkProxy key={index} proxyId="section" style={{ height: 50, paddingTop: 50 }}>
          {card(index)}
        </SparkProxy>
      );
      const reads = await countReads(() => mount(list(count, section)));
      await scrollTo(1600);
      expect(opacity('card10')).toBeCloseTo(0.5);
      return reads;
    }));

  test('for proxies of one name that are siblings of their elements', () =>
    expectLinear(async (count) => {
      const pair = (index: number) =>
        index % 2 ? (
          <div key={index}>{card(index)}</div>
        ) : (
          <SparkProxy key={index} proxyId="section" style={{ height: 100 }} />
        );
      const reads = await countReads(() => mount(list(count, pair)));
      await scrollTo(1600);
      expect(opacity('card21')).toBeCloseTo(0.5);
      return reads;
    }));

  test('for hooks', () =>
    expectLinear((count) => countReads(() => mount(list(count, (index) => <Hook key={index} />)))));
});

test.each(['class', 'data-state', 'style'])(
  'a change of %s on each row that holds a card is linear',
  (name) =>
    expectLinear(async (count) => {
      const row = (index: number) => (
        <div key={index}>
          <SparkScroll style={{ height: 100 }} timeline={RISE} />
        </div>
      );
      await mount(list(count, row));
      await comesToRest();
      const rows = [...byId('list').children];
      return countReads(() => {
        for (const element of rows) element.setAttribute(name, name === 'style' ? 'color: red' : 'odd');
        return frames();
      });
    }),
);

test.each(['for the first time', 'again'])(
  'a reveal that ends %s does not read what it holds',
  async (when) => {
    async function readsAround(count: number) {
      await mount(
        <Page>
          <SparkScroll id="box" timeline={RISE}>
            {list(count, (index) => (
              <div key={index} />
            ))}
          </SparkScroll>
        </Page>,
      );
      for (const position of when === 'again' ? [1400, 1700, 1400] : [1400]) {
        await scrollTo(position);
        await comesToRest();
      }
      const reads = await countReads(() => scrollTo(1700).then(() => frames(5)));
      expect(getComputedStyle(byId('box')).transform).toBe('none');
      cleanup();
      await scrollTo(0);
      return reads;
    }
    expect((await readsAround(2000)) - (await readsAround(500))).toBeLessThan(100);
  },
);
