// Programs that rules about measuring and drawing could easily break.
import { createRef } from 'react';
import { SparkProxy, SparkScroll, update } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { css, DRAWERS, placeOf, px, resize, RISE, soon } from '../../support/scroll.js';

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  const show = (timeline: object, children?: any) =>
    mount(
      <Page style={{ position: 'relative' }}>
        <SparkScroll id="box" style={{ ...BOX, width: 400 }} timeline={timeline}>
          {children}
        </SparkScroll>
      </Page>,
    );

  test('a bar that a style sheet holds at scaleX(0) ends full size', async () => {
    css('#box { transform: scaleX(0); transform-origin: 0 0 }');
    await show({ topBottom: { scaleX: 0 }, topTop: { scaleX: 1 } });
    await scrollTo(1600);
    expect(placeOf()).toEqual(px(0, 2000, 200, 200));
    await scrollTo(2100);
    await resize();
    expect(placeOf()).toEqual(px(0, 2000, 400, 200));
  });

  test('a reveal whose first keyframe is in a style sheet ends visible and in place', async () => {
    css('#box { opacity: 0; transform: translateY(40px) }');
    await show(RISE);
    await scrollTo(1400);
    expect([opacity(), placeOf()]).toEqual([expect.closeTo(0.5), px(0, 2020, 400, 200)]);
    await scrollTo(1900);
    await resize();
    expect([opacity(), placeOf()]).toEqual([1, px(0, 2000, 400, 200)]);
  });

  test("centring that the timeline repeats as x: '-50%' applies once", async () => {
    css('#box { position: absolute; left: 50%; top: 2100px; transform: translate(-50%, -50%) }');
    await show({ 1200: { x: '-50%', y: '-25%' }, 2000: { x: '-50%', y: '-50%' } });
    await scrollTo(1600);
    expect(placeOf()).toEqual(px(300, 2025, 400, 200));
    await scrollTo(2100);
    expect(placeOf()).toEqual(px(300, 2000, 400, 200));
  });

  test('an absolute child stays in an element that only our transform positions', async () => {
    await show(
      RISE,
      <i id="badge" style={{ position: 'absolute', top: 0, right: 0, width: 9, height: 9 }} />,
    );
    await scrollTo(1400);
    expect(placeOf('badge')).toEqual(px(391, 2020, 9, 9));
    for (const position of [1900, 4000]) {
      await scrollTo(position);
      await resize();
      expect(placeOf('badge')).toEqual(px(391, 2000, 9, 9));
    }
  });

  test.each([
    ['alone', {}],
    ['beside a fade', FADE],
  ])("a class action %s starts the element's transition", async (_, timeline) => {
    css('#box { color: #000; transition: color 100s linear } #box.lit { color: #f00 }');
    await show({ ...timeline, topCenter: { downAddClass: 'lit' } });
    await scrollTo(1700);
    await frames();
    const transitions = byId('box')
      .getAnimations()
      .filter((animation) => animation instanceof CSSTransition);
    expect(transitions.map(({ transitionProperty, playState }) => [transitionProperty, playState])).toEqual([
      ['color', 'running'],
    ]);
  });
});

describe('these follow the page', () => {
  const SIDEBAR = { position: 'fixed', top: 0, width: 200, height: 400, overflow: 'auto' } as const;
  const quiet = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

  test('a fade in a scrolling panel in the flow', async () => {
    quiet();
    await mount(
      <Page>
        <div style={{ height: 400, overflow: 'auto' }}>
          <SparkScroll id="box" style={BOX} timeline={FADE} />
          <div style={{ height: 2000 }} />
        </div>
      </Page>,
    );
    await scrollTo(1600);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test.each([
    ['number keys', { timeline: { 1200: { opacity: 0 }, 2000: { opacity: 1 } } }],
    ['a proxy in the page', { timeline: FADE, proxy: 'section' }],
  ])('%s, in a fixed scrolling sidebar', async (_, props) => {
    quiet();
    await mount(
      <Page>
        <SparkProxy proxyId="section" style={BOX} />
        <nav id="sidebar" style={SIDEBAR}>
          <SparkScroll id="box" style={{ height: 3000 }} {...props} />
        </nav>
      </Page>,
    );
    await scrollTo(1600);
    await scrollTo(300, byId('sidebar'));
    expect(opacity()).toBeCloseTo(0.5);
  });

  test.each([
    ['keeps up', 0],
    ['lags', 250],
  ])('a fade in a fixed wrapper that a smooth scroller moves, and that %s', async (_, lag) => {
    const content = createRef<HTMLDivElement>();
    const move = () => {
      content.current!.style.transform = `translate3d(0, ${-Math.max(scrollY - lag, 0)}px, 0)`;
      update();
    };
    await mount(
      <div style={{ height: 5000 }}>
        <div style={{ position: 'fixed', inset: 0, overflow: 'hidden' }}>
          <div ref={content}>
            <Page>
              <SparkScroll id="box" style={BOX} timeline={FADE} />
            </Page>
          </div>
        </div>
      </div>,
    );
    window.addEventListener('scroll', move);
    onTestFinished(() => window.removeEventListener('scroll', move));
    await scrollTo(1600);
    lag = 0;
    move();
    await frames();
    expect(opacity()).toBeCloseTo(0.5);
    await resize();
    expect(opacity()).toBeCloseTo(0.5);
  });
});

test.each([{}, { duration: 50 }])('once with %o stays played after a jump past and back', async (spark) => {
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ once: true, ...spark }} />
    </Page>,
  );
  await scrollTo(4000);
  await scrollTo(0);
  await soon(() => expect(opacity()).toBe(1));
  await scrollTo(1400);
  expect(opacity()).toBe(1);
});

test('after content above shifts, one jump over far elements draws them and fires in order', async () => {
  const log: string[] = [];
  const names = ['a', 'b', 'c', 'd'];
  await mount(
    <Page style={{ height: 20_000 }}>
      {names.map((id) => (
        <SparkScroll
          key={id}
          id={id}
          style={{ ...BOX, marginBottom: 2800 }}
          timeline={{ ...FADE, topCenter: { 'onDown,onUp': (way: string) => log.push(`${id} ${way}`) } }}
        />
      ))}
    </Page>,
  );
  byId('above').style.height = '2600px';
  await frames();
  // Without the shift, this would be past the last element's keys.
  await scrollTo(11_000);
  expect(names.map(opacity)).toEqual([1, 1, 1, expect.closeTo(0.25)]);
  expect(log.splice(0)).toEqual(['a onDown', 'b onDown', 'c onDown']);
  await scrollTo(2000);
  expect(names.map(opacity)).toEqual([expect.closeTo(0.25), 0, 0, 0]);
  expect(log).toEqual(['c onUp', 'b onUp', 'a onUp']);
});
