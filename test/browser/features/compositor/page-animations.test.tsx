// Our native animations beside the page's own, and under code that handles all animations of a document.
import { SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { RISE, soon } from '../../../support/scroll.js';

isolateFeature('compositor', { alsoUses: ['timed'] });

const page = (timeline: any, spark?: object) => (
  <Page>
    <SparkScroll id="box" style={BOX} timeline={timeline} spark={spark} />
  </Page>
);

test.each([
  ['opacity', { opacity: [0.2, 0.7] }],
  ['transform', { transform: ['none', 'translateX(9px)'] }],
])("a timed reveal leaves the page's finished animation of %s in place", async (_, keyframes) => {
  await mount(page(RISE, { duration: 60 }));
  const own = byId('box').animate(keyframes, { duration: 1, fill: 'forwards' });
  await own.finished;
  await scrollTo(1300);
  await new Promise((resolve) => setTimeout(resolve, 300));
  await frames();
  expect([own.replaceState, byId('box').getAnimations()]).toEqual(['active', [own]]);
});

test.runIf('ScrollTimeline' in window).each([
  ['finish()', 1600, (animation: Animation) => animation.finish()],
  ['finish() just past its last key', 2050, (animation: Animation) => animation.finish()],
  ['pause()', 1600, (animation: Animation) => animation.pause()],
  ['a lower playback rate', 1600, (animation: Animation) => (animation.playbackRate = 0.1)],
])('a scrubbed element is right by the next scroll after %s', async (_, position, disturb) => {
  await mount(page({ topBottom: { opacity: 0 }, topTop: { opacity: 0.8 } }));
  await scrollTo(position);
  await frames(4);
  expect(document.getAnimations()).toHaveLength(1);
  document.getAnimations().forEach(disturb);
  await frames();
  for (const next of [1700, 1750]) {
    await scrollTo(next);
    await soon(() => expect(opacity()).toBeCloseTo((next - 1200) / 1000));
  }
  expect(document.getAnimations()).toHaveLength(1);
});

test("a timed reveal starts on time once DevTools has slowed the document's clock", async () => {
  await mount(page(FADE, { duration: 100 }));
  const now = performance.now.bind(performance);
  const timeStamp = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp')!.get!;
  // The same as a document timeline that has lost a minute.
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000);
  vi.spyOn(Event.prototype, 'timeStamp', 'get').mockImplementation(function (this: Event) {
    return timeStamp.call(this) + 60_000;
  });
  await scrollTo(1300);
  await soon(() => expect(opacity()).toBe(1), 100);
});
