import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { byId, frames, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN, css, DRAWERS, RISE, soon } from '../../../support/scroll.js';

describe.each([100, 101, 600])('among %i cards', (count) => {
  test.each([
    ['the body', () => document.body],
    ['their parent', () => byId('page')],
  ])('a class on %s gives a card a transform, and takes it away', async (_, ancestor) => {
    css('.shifted :is(#card7, #card77) { transform: translateX(30px) }');
    onTestFinished(() => document.body.removeAttribute('class'));
    await mount(
      <div id="page" style={{ paddingBottom: 800 }}>
        {Array.from({ length: count }, (_, index) => (
          <SparkScroll key={index} id={`card${index}`} style={{ height: 100 }} timeline={RISE} />
        ))}
      </div>,
    );
    const shiftOf = (id: string) => [matrixOf(byId(id)).e, Math.round(matrixOf(byId(id)).f)];
    await scrollTo(100);
    ancestor().className = 'shifted';
    await soon(() => expect(shiftOf('card7')).toEqual([30, 20]));
    await scrollTo(7100);
    expect(shiftOf('card77')).toEqual([30, 20]);
    ancestor().className = '';
    await soon(() => expect(shiftOf('card77')).toEqual([0, 20]));
  });
});

describe.each(BUILT_IN)('drawn by %s, a style that changes during print', (_, { SparkScroll }) => {
  const timeline = { topBottom: { opacity: 0.2, x: 10 }, topCenter: { opacity: 0.8, x: 50 } };
  const page = (style: object, disabled = false) => (
    <Page>
      <SparkScroll id="box" style={{ ...BOX, ...style }} timeline={timeline} spark={{ disabled }} />
    </Page>
  );

  test.each([
    [{ color: 'red' }, 'height: 200px; color: red;'],
    [{ opacity: 0.6 }, 'height: 200px; opacity: 0.6;'],
  ])('to %j is all that is left once it is disabled', async (style, own) => {
    const { rerender } = await mount(page({}));
    await scrollTo(1400);
    window.dispatchEvent(new Event('beforeprint'));
    rerender(page(style));
    await frames();
    window.dispatchEvent(new Event('afterprint'));
    await frames();
    expect(opacity()).toBeCloseTo(0.5);
    rerender(page(style, true));
    await frames();
    expect(byId('box').style.cssText).toBe(own);
  });
});

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test.each([
    ['translateY(100px) translateZ(1px)', [0, 20, 1]],
    ['translate3d(30px, 100px, 5px)', [30, 20, 5]],
    ['translateY(100px) translateZ(0)', [0, 20, 0]],
  ])('y replaces its own part of %s', async (transform, expected) => {
    await mount(
      <Page>
        <SparkScroll id="box" style={{ ...BOX, transform }} timeline={{ 0: { y: 0 }, 1000: { y: 40 } }} />
      </Page>,
    );
    await scrollTo(500);
    const { m41, m42, m43 } = matrixOf(byId('box'));
    expect([m41, m42, m43]).toEqual(expected.map((length) => expect.closeTo(length)));
  });
});

test.each(DRAWERS)(
  'drawn by %s, a style prop that comes at rest is judged as at mount',
  async (_, { SparkScroll }) => {
    const page = (opacity?: number) => (
      <Page>
        <SparkScroll id="box" style={{ ...BOX, opacity }} timeline={RISE} />
      </Page>
    );
    const { rerender } = await mount(page());
    await scrollTo(1900);
    await soon(() => expect(byId('box').style.opacity).toBe(''));
    rerender(page(0.6));
    await frames(3);
    expect(opacity()).toBe(1);
    rerender(page());
    await soon(() => expect(byId('box').style.opacity).toBe(''));
  },
);
