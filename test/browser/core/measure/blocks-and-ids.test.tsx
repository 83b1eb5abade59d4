import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, fakeMedia, mount, opacity, Page, watched } from '../../../support/page.js';
import { soon } from '../../../support/scroll.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

describe('an @media block', () => {
  test('takes over each property that it names, the later one first, and the rest stay', async () => {
    const set = fakeMedia(vi.spyOn, { 500: false, 900: false });
    const onDown = vi.fn();
    const timeline = {
      '@media (min-width: 500px)': { 1400: { x: 0 }, 1800: { x: 20, y: 7 } },
      1200: { opacity: 0, x: 0, onDown },
      2000: { opacity: 1, x: 100 },
      '@media (min-width: 900px)': { 0: { translateX: 3 } },
    };
    await mount(
      <Page>
        <SparkScroll id="box" timeline={timeline} />
      </Page>,
    );
    await scrollTo(1600);
    const look = () => [opacity(), matrixOf(byId('box')).e, matrixOf(byId('box')).f];
    expect(look()).toEqual(near(0.5, 50, 0));
    set('500', true);
    expect(look()).toEqual(near(0.5, 10, 7));
    set('900', true);
    expect(look()).toEqual(near(0.5, 3, 7));
    set('500', false);
    set('900', false);
    expect(look()).toEqual(near(0.5, 50, 0));
    expect(onDown).toHaveBeenCalledTimes(1);
  });

  test('holds selectors, and is held by them', async () => {
    const set = fakeMedia(vi.spyOn, { 500: true });
    const timeline = {
      '& p': { ...FADE, '@media (min-width: 500px)': { stagger: '100%' as const } },
      '@media (min-width: 500px)': { '& b': FADE },
    };
    await mount(
      <Page>
        <SparkScroll timeline={timeline} style={{ display: 'flow-root' }}>
          <p id="a" />
          <p id="b" />
          <b id="c" />
        </SparkScroll>
      </Page>,
    );
    await scrollTo(1600);
    expect([...'abc'].map(opacity)).toEqual(near(1, 0, 0.5));
    set('500', false);
    expect([...'abc'].map(opacity)).toEqual(near(0.5, 0.5, 1));
  });

  test('has its mistakes reported on every screen', async () => {
    const { SparkScroll, errors } = watched();
    await mount(<SparkScroll timeline={{ '@media (max-width: 1px)': { topBotom: {} }, '@media': {} }} />);
    expect(errors).toEqual([
      expect.stringContaining('"@media (max-width: 1px) → topBotom": unknown key'),
      expect.stringContaining('"@media": names no query'),
    ]);
  });
});

describe('a key on another element', () => {
  const header = (timeline: any, spark?: any) => (
    <SparkScroll id="box" style={{ position: 'fixed', top: 0 }} timeline={timeline} spark={spark} />
  );
  const KEYS = { '#pricing topBottom': { opacity: 0 }, '#pricing topCenter+50%': { opacity: 1 } };

  test('is measured on it, without its animation, and follows it', async () => {
    await mount(
      <Page>
        {header(KEYS)}
        <SparkScroll id="pricing" style={BOX} timeline={{ 0: { y: 300 } }} />
      </Page>,
    );
    await scrollTo(1450);
    expect(opacity()).toBeCloseTo(0.5);
    byId('above').style.height = '2125px';
    await frames();
    expect(opacity()).toBeCloseTo(0.25);
  });

  test('is left out while that is missing or hidden', async () => {
    const { errors, SparkScroll: Watched } = watched();
    const ui = (pricing?: object) => (
      <Page>
        <Watched id="box" timeline={{ 0: { opacity: 0.2 }, '#pricing topTop': { opacity: 1 } }} />
        {pricing && <div id="pricing" style={pricing} />}
      </Page>
    );
    const { rerender } = await mount(ui());
    await scrollTo(1000);
    expect(opacity()).toBeCloseTo(0.2);
    for (const [style, value] of [
      [BOX, 0.6],
      [{ display: 'none' }, 0.2],
      [BOX, 0.6],
      [undefined, 0.2],
    ] as const) {
      rerender(ui(style));
      await frames();
      expect(opacity()).toBeCloseTo(value);
    }
    expect(errors).toEqual([]);
  });

  test('serves as a range and as a trigger', async () => {
    const timeline = { from: { opacity: 0 }, to: { opacity: 1 } };
    const ui = (spark: object) => (
      <Page>
        {header(timeline, spark)}
        <div id="pricing" style={BOX} />
      </Page>
    );
    const { rerender } = await mount(ui({ range: ['#pricing topTop', '#pricing bottomTop'] }));
    await scrollTo(2050);
    expect(opacity()).toBeCloseTo(0.25);
    rerender(ui({ duration: 20, trigger: '#pricing bottomTop' }));
    await soon(() => expect(opacity()).toBe(0));
    await scrollTo(2250);
    await soon(() => expect(opacity()).toBe(1));
  });
});
