import { render } from '@testing-library/react';
import { createSpark } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { gsapAnimator } from '../../../animators/gsap/index.js';
import { byId, matrixOf, opacityOf, scrollTo } from '../../support/frames.js';
import { animators } from './harness.js';

const page = (Box, timeline) => (
  <div style={{ height: 3000 }}>
    <Box id="box" style={{ width: 100, height: 50 }} timeline={timeline} />
  </div>
);

test.each(animators)('%s draws a scrolled timeline', async (_, animator) => {
  const { SparkScroll } = createSpark({ animator });
  render(page(SparkScroll, { '-100': { x: 0, opacity: 0 }, 300: { x: [160, 'easeOutQuart'], opacity: 1 } }));
  await scrollTo(100);
  expect(matrixOf(byId('box')).e).toBeCloseTo(150, 0);
  expect(opacityOf(byId('box'))).toBeCloseTo(0.5, 2);
});

test('GSAP-only properties follow a changed timeline, and go when it drops them', async () => {
  const { SparkScroll } = createSpark({ animator: gsapAnimator });
  const until = (end) => ({
    0: { xPercent: 0, y: 0, autoAlpha: 0 },
    [end]: { xPercent: 100, y: 40, autoAlpha: 1 },
  });
  const { rerender } = render(page(SparkScroll, until(200)));
  const picture = () => [matrixOf(byId('box')).e, matrixOf(byId('box')).f, opacityOf(byId('box'))];
  await scrollTo(100);
  expect(picture()).toEqual([50, 20, 0.5]);
  rerender(page(SparkScroll, until(400)));
  await scrollTo(100);
  expect(picture()).toEqual([25, 10, 0.25]);
  rerender(page(SparkScroll, {}));
  await scrollTo(100);
  expect(byId('box').style.cssText).toBe('width: 100px; height: 50px;');
});
