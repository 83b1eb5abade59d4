// Scrolling that concerns only what the browser draws runs no frame of the engine.
import { SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('compositor', { alsoUses: ['timed'] });

/** Scrolls by 10px in each frame, and returns how many frames the engine ran: it stops observing for each. */
async function framesRunWhileScrolling(from: number, to: number) {
  const pause = vi.spyOn(MutationObserver.prototype, 'disconnect');
  const step = Math.sign(to - from) * 10;
  for (let top = from; top !== to + step; top += step) {
    window.scrollTo({ top, behavior: 'instant' });
    await frames(1);
  }
  const count = pause.mock.calls.length;
  pause.mockRestore();
  return count;
}

async function mountAt(top: number, props: object) {
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />
    </Page>,
  );
  window.scrollTo({ top, behavior: 'instant' });
  await frames(4);
}

test('a fade on the compositor is scrolled through with no frame, and is right', async () => {
  await mountAt(1510, {});
  await until(() => byId('box').getAnimations().length);
  expect(await framesRunWhileScrolling(1520, 1680)).toBe(0);
  await frames();
  expect(opacity()).toBeCloseTo(0.6, 2);
});

test('a callback still hears every position', async () => {
  const callback = vi.fn();
  await mountAt(1510, { callback });
  callback.mockClear();
  expect(await framesRunWhileScrolling(1520, 1680)).toBeGreaterThanOrEqual(17);
  expect(callback).toHaveBeenCalledTimes(17);
});

test('what has ended meanwhile is released when scrolling stops', async () => {
  await mountAt(1910, {});
  await framesRunWhileScrolling(1920, 2080);
  await frames(3);
  expect([byId('box').style.opacity, byId('box').getAnimations().length]).toEqual(['', 0]);
});

test('a native animation that is cancelled meanwhile leaves the present styles', async () => {
  await mountAt(1510, {});
  await until(() => byId('box').getAnimations().length);
  await framesRunWhileScrolling(1520, 1600);
  byId('box').getAnimations()[0].dispatchEvent(new Event('cancel'));
  expect(Number(byId('box').style.opacity)).toBeCloseTo(0.5, 2);
});

test('a timed reveal needs a frame only where its trigger is crossed', async () => {
  await mountAt(1510, { spark: { duration: 60_000, trigger: 'topCenter' } });
  expect(await framesRunWhileScrolling(1520, 1590)).toBe(0);
  expect(byId('box').getAnimations()).toEqual([]);
  await framesRunWhileScrolling(1600, 1620);
  expect(byId('box').getAnimations()).toHaveLength(1);
});
