import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { resize, RISE } from '../../../support/scroll.js';

test('a dialog inside a reveal that has ended is still its own scroller after a resize', async () => {
  await mount(
    <Page>
      <SparkScroll style={BOX} timeline={RISE}>
        <div id="dialog" style={{ position: 'fixed', inset: '0 0 auto', height: 400, overflow: 'auto' }}>
          <div style={{ height: 600 }} />
          <SparkScroll id="box" style={{ height: 900 }} timeline={FADE} />
        </div>
      </SparkScroll>
    </Page>,
  );
  await scrollTo(1800);
  await scrollTo(300, byId('dialog'));
  expect(opacity()).toBeCloseTo(0.25, 2);
  await resize();
  expect(opacity()).toBeCloseTo(0.25, 2);
});

test('a fixed pin is not moved for the overflow of a box that it has left', async () => {
  await mount(
    <Page style={{ overflow: 'hidden' }}>
      <SparkPin id="pin" length={800} style={{ position: 'fixed', top: 0 }} />
    </Page>,
  );
  await scrollTo(400);
  expect(matrixOf(byId('pin').firstElementChild!).f).toBe(0);
});
