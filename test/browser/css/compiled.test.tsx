import { createRef } from 'react';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { addSheet, BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, handedOver, HOISTS, settled, showHtml } from './support.js';

collectReasons();

const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: { opacity: 1, y: 0 } };
const ENTRANCE = { from: { opacity: 0, x: 100 }, '50%': { opacity: 1 }, to: { x: 0 } };
const x = (id = 'box') => matrixOf(byId(id)).e;

describe.runIf(COMPILES)('with no script', () => {
  test.each([
    ['formulas with offsets', { 'topBottom+100': { x: 0 }, 'bottomCenter-25%': { x: 90 } }, {}, 1450, 30],
    ['numbers', { 1000: { x: 0 }, '250vh': { x: 100 } }, {}, 1250, 25],
    ['the ends of the page', { scrollStart: { x: 0 }, scrollEnd: { x: 420 } }, {}, 1000, 100],
    ['percentages', { from: { x: 0 }, '50%': { x: 100 }, to: { x: 0 } }, {}, 1950, 50],
    ['a range', { '0%': { x: 0 }, '100%': { x: 100 } }, { range: ['topCenter', 'topTop'] }, 1700, 25],
    ['an ease', { ease: 'easeInQuart', topBottom: { x: 0 }, topTop: { x: 160 } }, {}, 1600, 10],
    ['a media query that matches', { 0: { x: 0 }, 100: { x: 50 } }, { media: '(width > 500px)' }, 200, 50],
    ['one that does not', { 0: { x: 10 }, 100: { x: 50 } }, { media: '(max-width: 500px)' }, 200, 0],
  ])('%s', async (_, timeline, spark, position, expected) => {
    await showHtml(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={timeline as any} spark={spark as any} />
      </Page>,
    );
    await scrollTo(position);
    expect(x()).toBeCloseTo(expected, 0);
  });

  test('a proxy, and a pin whose em is its own', async () => {
    await showHtml(
      <Page>
        <SparkProxy proxyId="a b" style={{ height: 500, paddingTop: 100 }}>
          <SparkScroll id="box" proxy="a b" timeline={FADE} />
        </SparkProxy>
        <SparkPin length="50em" top="5em" style={{ fontSize: 20 }}>
          <SparkScroll
            id="pinned"
            style={{ ...BOX, fontSize: 7 }}
            timeline={{ from: { x: 0 }, to: { x: 100 } }}
          />
        </SparkPin>
      </Page>,
    );
    await scrollTo(1600);
    expect(opacity()).toBeCloseTo(0.5, 2);
    await scrollTo(2750);
    expect(x('pinned')).toBeCloseTo(25, 1);
  });

  test.each([{ media: '(max-width: 500px)' }, { slide: true }])(
    'a pin with %j hides nothing',
    async (props) => {
      await showHtml(
        <Page>
          <SparkPin {...props}>
            <SparkScroll id="box" style={BOX} timeline={{ from: { opacity: 1 }, to: { opacity: 0 } }} />
          </SparkPin>
        </Page>,
      );
      await scrollTo(1900);
      expect(opacity()).toBe(1);
    },
  );

  test('colours, filters, clip paths and the width of a bar', async () => {
    const timeline = {
      0: { color: '#000', filter: 'blur(8px)', clipPath: 'inset(0px)', width: '0%' },
      400: { color: '#c8c8c8', filter: 'none', clipPath: 'inset(20px)', width: '100%' },
    };
    await showHtml(
      <Page>
        <SparkScroll id="box" timeline={timeline} />
      </Page>,
    );
    await scrollTo(100);
    const { color, filter, clipPath, width } = getComputedStyle(byId('box'));
    expect([color, filter, clipPath, width]).toEqual(['rgb(50, 50, 50)', 'blur(6px)', 'inset(5px)', '250px']);
  });
});

describe.runIf(HOISTS)('with no script, in any browser', () => {
  test('an entrance plays by the clock', async () => {
    await showHtml(
      <SparkScroll id="box" timeline={ENTRANCE} spark={{ duration: 8e5, delay: 1e5, autoplay: true }} />,
    );
    const at = (time: number) => {
      for (const animation of byId('box').getAnimations()) animation.currentTime = time;
      return [opacity(), x()];
    };
    expect(at(0.5e5)).toEqual([0, 100]);
    expect(at(3e5)).toEqual([expect.closeTo(0.5, 2), expect.closeTo(75, 1)]);
    expect(at(9.5e5)).toEqual([1, 0]);
  });

  test('number keys show position 0 while they wait, but hide nothing for good', async () => {
    const timeline = { 0: { opacity: 0, x: 30 }, 400: { opacity: 1, x: 0 } };
    await showHtml(
      <Page>
        <SparkScroll id="box" timeline={timeline} spark={{ smooth: 100 }} />
        <SparkScroll id="reveal" timeline={FADE} spark={{ once: true }} />
      </Page>,
    );
    expect([opacity(), x(), opacity('reveal')]).toEqual([0, 30, 1]);
    for (const animation of byId('box').getAnimations()) animation.finish();
    expect([opacity(), x()]).toEqual([1, 30]);
  });

  test('an entrance that ends on its own values is checked by script without playing again', async () => {
    await mount(<SparkScroll id="box" timeline={ENTRANCE} spark={{ duration: 100, autoplay: true }} />);
    await until(() => getComputedStyle(byId('box')).transform === 'none');
    dispatchEvent(new Event('resize'));
    for (let frame = 0; frame < 6; frame++) {
      await frames(1);
      expect([opacity(), x(), byEngine()]).toEqual([1, 0, false]);
    }
  });
});

describe.runIf(COMPILES)('beside the styles of the page', () => {
  const card = (
    <Page>
      <SparkScroll id="box" className="card" style={BOX} timeline={RISE}>
        <div id="dialog" style={{ position: 'fixed', top: 0, height: 10 }} />
        <div id="badge" style={{ position: 'absolute', top: 0, height: 10 }} />
      </SparkScroll>
    </Page>
  );
  const topOf = (id: string) => byId(id).getBoundingClientRect().top;

  test('at rest it releases its styles, and draws again on the way back', async () => {
    onTestFinished(addSheet('.card.hovered { opacity: 0.25 }'));
    await mount(card);
    await settled();
    for (let round = 0; round < 2; round++) {
      await scrollTo(1800);
      await until(() => topOf('dialog') === 0);
      expect(topOf('badge')).toBe(200);
      byId('box').classList.add('hovered');
      expect(opacity()).toBe(0.25);
      byId('box').classList.remove('hovered');

      await scrollTo(1400);
      await frames();
      expect([opacity(), topOf('box')]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(620, 1)]);
    }
    expect(byEngine()).toBe(false);
  });

  test.each([
    ['hidden', (isAway: boolean) => ({ hidden: isAway })],
    ['disabled', (isAway: boolean) => ({ spark: { disabled: isAway } })],
  ])('what was released is drawn again after it has been %s', async (_, props) => {
    const ui = (isAway: boolean) => (
      <Page>
        <SparkScroll id="box" style={BOX} timeline={RISE} {...props(isAway)} />
      </Page>
    );
    const isLetGo = () => getComputedStyle(byId('box')).transform === 'none';
    const { rerender } = await mount(ui(false));
    await scrollTo(1800);
    await until(isLetGo);
    dispatchEvent(new Event('resize'));
    await settled();
    expect(isLetGo()).toBe(true);

    rerender(ui(true));
    await scrollTo(1400);
    rerender(ui(false));
    await settled();
    expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.5, 2), false]);
  });

  test('checking a hundred elements lists the animations at most twice in all', async () => {
    const listed = [Document, Element].map(({ prototype }) => vi.spyOn(prototype, 'getAnimations'));
    await mount(
      <Page>
        {Array.from({ length: 100 }, (_, index) => (
          <SparkScroll key={index} style={{ height: 10 }} timeline={RISE} />
        ))}
      </Page>,
    );
    await settled();
    await scrollTo(2200);
    // Once is enough while the engine is not loaded.
    expect(listed.map((spy) => spy.mock.calls.length)).toEqual([expect.toBeOneOf([1, 2]), 0]);
  });

  test.each([
    ['a number', { '-300': { x: 0 }, 100: { x: 40 } }, 0],
    ['a formula', { 'topTop-2300': { x: 0 }, 'topTop-1900': { x: 40 } }, 0],
    ['a formula, half-way down', { topBottom: { x: 0 }, topTop: { x: 40 } }, 1800],
  ])('a first key that is passed at mount is no rest: %s', async (_, timeline, position) => {
    const { rerender } = await mount(<Page />);
    await scrollTo(position);
    rerender(
      <Page>
        <SparkScroll id="box" style={{ ...BOX, width: 100 }} timeline={timeline as any} />
      </Page>,
    );
    await settled();
    expect([x(), byEngine()]).toEqual([expect.closeTo(30, 1), false]);
  });

  test('a reveal stays visible where a style sheet holds its first opacity', async () => {
    onTestFinished(addSheet('.card { opacity: 0 }'));
    await mount(card);
    await scrollTo(1800);
    await until(() => topOf('dialog') === 0);
    expect([opacity(), byEngine()]).toEqual([1, false]);
  });

  test('a changed timeline takes effect, and `disabled` gives the styles back', async () => {
    const ui = (props: object) => (
      <Page>
        <SparkScroll id="box" style={BOX} {...props} />
      </Page>
    );
    const { rerender } = await mount(ui({ timeline: RISE }), { reactStrictMode: true });
    await scrollTo(1800);
    await settled();
    rerender(ui({ timeline: FADE }));
    await settled();
    expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.75, 2), false]);
    rerender(ui({ timeline: FADE, spark: { disabled: true } }));
    await settled();
    expect([opacity(), byEngine()]).toEqual([1, false]);
  });

  test('what follows a pin with `media` needs no engine, whether that holds or not', async () => {
    onTestFinished(() => page.viewport(1000, 800));
    const timeline = { from: { opacity: 0 }, to: { opacity: 0.8 } };
    await page.viewport(600, 800);
    await mount(
      <Page>
        <SparkPin length={400} media="(min-width: 800px)">
          <SparkScroll id="box" style={BOX} timeline={timeline} />
          <SparkScroll id="timed" timeline={timeline} spark={{ duration: 20 }} />
        </SparkPin>
      </Page>,
    );
    await handedOver('timed');
    for (const [width, own, timed] of [
      [600, 1, 1],
      [1000, 0.2, 0.8],
      [600, 1, 1],
    ]) {
      await page.viewport(width, 800);
      await scrollTo(2100);
      await settled();
      await until(() => opacity('timed') === timed);
      expect([opacity(), byEngine()]).toEqual([expect.closeTo(own, 2), false]);
    }
  });

  test('keys whose order depends only on the viewport go to the engine once it is too short', async () => {
    onTestFinished(() => page.viewport(1000, 800));
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={{ 'topBottom+300': { x: 0 }, topCenter: { x: 100 } }} />
      </Page>,
    );
    await scrollTo(1550);
    await settled();
    expect([x(), byEngine()]).toEqual([expect.closeTo(50, 1), false]);
    await page.viewport(1000, 400);
    await handedOver();
    await scrollTo(1825);
    expect(x()).toBeCloseTo(75, 1);
  });
});

test('the ref and other props go to the element, which gets no wrapper and no sibling', async () => {
  const [ref, pin] = [createRef<HTMLParagraphElement>(), createRef<HTMLDivElement>()];
  const { container } = await mount(
    <SparkPin ref={pin} className="pin">
      <SparkScroll.p ref={ref} title="text" timeline={FADE} />
    </SparkPin>,
  );
  await settled();
  expect([...container.children]).toEqual([pin.current]);
  expect([...pin.current!.firstElementChild!.children]).toEqual([ref.current]);
  expect([pin.current!.className, ref.current!.title]).toEqual(['pin', 'text']);
});
