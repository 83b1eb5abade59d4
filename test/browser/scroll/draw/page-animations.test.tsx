// Our native animations beside the page's own, and under code that handles all animations of a document.
import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, Page } from '../../../support/page.js';
import { RISE } from '../../../support/scroll.js';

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
