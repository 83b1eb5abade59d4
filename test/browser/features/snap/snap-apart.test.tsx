import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { Page } from '../../../support/page.js';

isolateFeature('snap');

test.each([
  [700, 800],
  [900, 900],
  [2000, 2000],
  [2900, 2900],
  [3300, 3400],
])('with two far-apart elements that each snap, a wheel that stops at %i ends at %i', (stop, end) => {
  const pass = driveClock();
  render(
    <Page>
      <SparkScroll timeline={{ 400: 0, 800: 0 }} spark={{ snap: true }} />
      <SparkScroll timeline={{ 3000: 0, 3400: 0, 3800: 0 }} spark={{ snap: true }} />
    </Page>,
  );
  byId('page').dispatchEvent(new Event('wheel', { bubbles: true }));
  jump(stop);
  for (let step = 0; step < 200; step++) {
    const before = scrollY;
    pass(10);
    if (scrollY !== before) window.dispatchEvent(new Event('scroll'));
  }
  expect(scrollY).toBe(end);
});
