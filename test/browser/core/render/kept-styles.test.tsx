import { createSpark } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { BUILT_IN, DRAWERS, resize, RISE, soon, styleOf } from '../../../support/scroll.js';

test.each(DRAWERS)(
  'drawn by %s, transformOrigin at the first key holds everywhere',
  async (_, { SparkScroll }) => {
    const timeline = { topBottom: { scale: 0.5, transformOrigin: '0px 0px' }, topTop: { scale: 0.9 } };
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={timeline} />
      </Page>,
    );
    for (const position of [0, 1600, 3000, 1600]) {
      await scrollTo(position);
      expect(styleOf().transformOrigin, `at ${position}`).toBe('0px 0px');
    }
  },
);

describe.each(BUILT_IN)('drawn by %s', (_, { SparkScroll }) => {
  const page = (order: string[], display = 'flex') => (
    <Page>
      <div style={{ display }}>
        {order.map((id) => (
          <SparkScroll key={id} id={id} style={{ ...BOX, width: 100 }} timeline={RISE} />
        ))}
      </div>
    </Page>
  );
  function expectShare(share: number) {
    for (const id of 'abc') {
      expect(opacity(id), id).toBeCloseTo(share);
      expect(matrixOf(byId(id)).f, id).toBeCloseTo(40 - 40 * share, 1);
    }
  }

  test('an element in mid-range keeps its styles when React moves it', async () => {
    const { rerender } = await mount(page([...'abc']));
    await scrollTo(1300);
    await scrollTo(1400);
    rerender(page([...'cba']));
    await frames(1);
    expectShare(0.5);
    await scrollTo(1500);
    expectShare(0.75);
  });

  test('an element in mid-range keeps its styles when it is hidden and shown', async () => {
    const { rerender } = await mount(page([...'abc']));
    await scrollTo(1300);
    await scrollTo(1400);
    rerender(page([...'abc'], 'none'));
    await frames(3);
    rerender(page([...'abc']));
    await frames();
    expectShare(0.5);
    await scrollTo(1500);
    expectShare(0.75);
  });

  test('keys below an animated height are right once the growth is added to them', async () => {
    await mount(
      <Page>
        <SparkScroll timeline={{ 0: { height: 0 }, 500: { height: 200 } }} />
        <SparkScroll
          id="box"
          style={BOX}
          timeline={{ 'topBottom+200': { opacity: 0 }, 'topTop+200': { opacity: 1 } }}
        />
      </Page>,
    );
    await scrollTo(1800);
    expect(byId('box').getBoundingClientRect().top).toBe(400);
    expect(opacity()).toBeCloseTo(0.5);
    await resize();
    await comesToRest();
    await soon(() => expect(opacity()).toBeCloseTo(0.5));
  });
});

test('without the compositor, values are inline in every frame', async () => {
  const { SparkScroll } = createSpark({ compositor: false });
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} />
      <SparkScroll id="timed" style={BOX} timeline={FADE} spark={{ duration: 60_000 }} />
    </Page>,
  );
  for (const position of [1400, 1410, 1600]) {
    await scrollTo(position);
    expect(Number(byId('box').style.opacity)).toBeCloseTo((position - 1200) / 800, 3);
  }
  await soon(() => expect(Number(byId('timed').style.opacity)).toBeGreaterThan(0));
  expect(document.getAnimations()).toEqual([]);
});
