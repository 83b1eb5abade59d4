import { forwardRef, Suspense, useState } from 'react';
import { SparkScroll as MainScroll } from 'spark-scroll-react';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react/css';
import { expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { addSheet, BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, handedOver, HOISTS, settled } from './support.js';

const reasons = collectReasons();
const box = (props: object = {}) => <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />;
const inside = (style: object) => <div style={{ height: 1000, ...style }}>{box()}</div>;
const x = (id = 'box') => matrixOf(byId(id)).e;

const SHEET = `
  @keyframes glow { to { color: red } }
  .glowing { animation: glow 1s both }
  .centred { transform: translateX(-50%) }
  @layer utilities { .layered { animation: glow 1s both } }`;

test.each([
  ['a handler', box({ timeline: { ...FADE, topCenter: { onDown() {} } } }), 'the action "onDown"'],
  ['a callback', box({ callback() {} }), 'a callback'],
  ['another option', box({ spark: { once: true } }), 'the option "once"'],
  ['an ease function', box({ timeline: { ...FADE, ease: (t: number) => t } }), 'an ease function'],
  [
    'keys of no fixed order',
    box({ timeline: { 1200: FADE.topBottom, topTop: FADE.topTop } }),
    'depends on sizes',
  ],
  [
    'a property that moves boxes',
    box({ timeline: { ...FADE, topCenter: { marginLeft: 9 } } }),
    '"margin-left"',
  ],
  ['an overflow: hidden ancestor', inside({ overflow: 'hidden' }), 'overflow: hidden'],
  ['an overflow-x: hidden ancestor', inside({ overflowX: 'hidden' }), 'overflow: hidden'],
  ['a sticky ancestor', inside({ position: 'sticky', top: 0 }), 'sticky'],
  ['a transformed ancestor', inside({ transform: 'translateX(5px)' }), 'transformed'],
  ['a transform of its own', box({ className: 'centred' }), 'of its own'],
  ['an animation of its own', box({ className: 'glowing' }), 'animation of its own'],
  ['an animation of its own in a layer', box({ className: 'layered' }), 'animation of its own'],
])('the engine draws an element with %s, and says why', async (_, ui, reason) => {
  onTestFinished(addSheet(SHEET));
  await mount(<Page>{ui}</Page>, { reactStrictMode: true });
  await handedOver();
  await scrollTo(1600);
  expect(opacity()).toBeCloseTo(0.5, 2);
  expect(reasons).toEqual(
    HOISTS && DEVELOPMENT ? [expect.stringMatching(/^spark-scroll: <div#box.* needs the engine/)] : [],
  );
  if (COMPILES && DEVELOPMENT) expect(reasons[0]).toContain(reason);
  expect(byId('box').dataset.sparkEngine).toMatch(COMPILES ? reason : HOISTS ? /\w/ : 'React 18');
});

test.runIf(COMPILES)('overflow: clip, a hidden element and an animated ancestor need no engine', async () => {
  await mount(
    <Page>
      <SparkScroll style={{ overflow: 'clip' }} timeline={{ 0: { y: 0 }, 100: { y: 50 } }}>
        {box()}
        {box({ id: 'hidden', hidden: true })}
      </SparkScroll>
    </Page>,
  );
  await scrollTo(1600);
  await settled();
  expect([opacity(), reasons]).toEqual([expect.closeTo(0.5, 2), []]);
});

test('an element that is first shown later is checked then', async () => {
  await mount(<Page>{inside({ overflow: 'hidden', display: 'none' })}</Page>);
  await scrollTo(1600);
  await settled();
  byId('box').parentElement!.style.display = '';
  await handedOver();
  await until(() => Math.abs(opacity() - 0.5) < 0.005);
});

test('a page whose panel scrolls in place of the document', async () => {
  await mount(
    <div id="panel" style={{ height: '100vh', overflow: 'auto', scrollbarWidth: 'none' }}>
      <Page>
        {box()}
        {box({ id: 'bar', timeline: { 0: { x: 0 }, 3200: { x: 100 } } })}
      </Page>
    </div>,
  );
  await handedOver();
  await handedOver('bar');
  await scrollTo(1600, byId('panel'));
  expect([opacity(), x('bar')]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(50, 1)]);
});

test('a horizontal scroll bar moves the centre of the viewport', async () => {
  onTestFinished(addSheet('html { scrollbar-width: auto !important } ::-webkit-scrollbar { height: 40px }'));
  const timeline = { topCenter: { x: 0 }, 'topCenter+100': { x: 100 } };
  await mount(<Page style={{ width: 3000 }}>{box({ timeline })}</Page>);
  await settled();
  const centre = 2000 - document.documentElement.clientHeight / 2;
  await scrollTo(1650);
  await frames();
  expect(x()).toBeCloseTo(1650 - centre, 0);
});

test("handing over keeps the element and its children's state", async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  const ui = (spark?: object) => <Page>{box({ spark, children: <Counter /> })}</Page>;
  const { rerender } = await mount(ui());
  const element = byId('box');
  element.querySelector('button')!.click();
  await scrollTo(1600);

  rerender(ui({ once: true }));
  await handedOver();
  await scrollTo(0);
  expect(byId('box')).toBe(element);
  expect([element.textContent, opacity()]).toEqual(['1', expect.closeTo(0.5, 2)]);
});

test('once the engine is loaded, a new element that needs it is drawn before it is painted', async () => {
  const ui = (id: string) => <Page key={id}>{box({ id, spark: { once: true } })}</Page>;
  const { rerender } = await mount(ui('box'));
  await handedOver();
  await scrollTo(1600);
  rerender(ui('new'));
  await Promise.resolve();
  expect(opacity('new')).toBeCloseTo(0.5, 2);
});

test('the newest handler is called, and none after unmounting', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const ui = (handler: () => void) => (
    <Page>{box({ timeline: { topTop: { 'onDown,onUp': handler } } })}</Page>
  );
  const { rerender } = await mount(ui(first));
  await handedOver();
  rerender(ui(second));
  await scrollTo(2100);
  rerender(<Page />);
  await scrollTo(0);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test('a pin serves children of the engine and of the main entry, also with padding', async () => {
  const timeline = { from: { x: 0 }, to: { x: 100 } };
  await mount(
    <Page>
      <SparkPin length={1000} style={{ paddingTop: 100 }}>
        {box({ timeline })}
        <MainScroll id="main" timeline={timeline} />
      </SparkPin>
    </Page>,
  );
  await handedOver();
  await scrollTo(2350);
  expect([x(), x('main')]).toEqual([expect.closeTo(25, 1), expect.closeTo(25, 1)]);
});

test('a proxy that is no ancestor is the nearest of its name, and may mount later', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ui = (hasProxy: boolean) => (
    <Page at={1000}>
      <SparkProxy proxyId="stage" style={{ height: 500 }} />
      <section>
        {box({ proxy: 'stage', style: { height: 500 } })}
        {hasProxy && <SparkProxy proxyId="stage" style={BOX} />}
      </section>
    </Page>
  );
  const { rerender } = await mount(ui(false));
  await handedOver();
  await scrollTo(600);
  expect(opacity()).toBeCloseTo(0.5, 2);
  rerender(ui(true));
  await scrollTo(1400);
  await frames();
  expect(opacity()).toBeCloseTo(0.25, 2);
});

test('a proxy does not count while it is suspended', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const never = new Promise(() => {});
  const Loading = () => {
    throw never;
  };
  const ui = (isLoading: boolean) => (
    <Page at={1000}>
      {box({ proxy: 'stage', style: { height: 500 } })}
      <Suspense>
        <SparkProxy proxyId="stage" style={BOX} />
        {isLoading && <Loading />}
      </Suspense>
    </Page>
  );
  const { rerender } = await mount(ui(false));
  await handedOver();
  await scrollTo(800);
  for (const [isLoading, expected] of [
    [true, 0.75],
    [false, 0.125],
  ] as const) {
    rerender(ui(isLoading));
    await vi.waitFor(() => expect(opacity()).toBeCloseTo(expected, 2), 10_000);
  }
});

test('among proxies that are equally near, an element takes the last one before it', async () => {
  await mount(
    <Page at={1000}>
      <SparkProxy proxyId="stage" style={{ height: 500 }} />
      <SparkProxy proxyId="stage" style={{ height: 500 }} />
      {box({ proxy: 'stage' })}
      <SparkProxy proxyId="stage" style={{ height: 500 }} />
    </Page>,
  );
  await handedOver();
  await scrollTo(1100);
  expect(opacity()).toBeCloseTo(0.5, 2);
});

test('a component that drops the attribute, and a shape in an SVG', async () => {
  const Picky = forwardRef<HTMLDivElement>((_, ref) => <div id="box" ref={ref} style={BOX} />);
  await mount(
    <Page>
      <SparkScroll component={Picky} timeline={FADE} />
      <svg>
        <SparkScroll.circle id="dot" r={5} timeline={{ 0: { x: 0 }, 3200: { x: 100 } }} />
      </svg>
    </Page>,
  );
  await handedOver();
  await handedOver('dot');
  await scrollTo(1600);
  expect([opacity(), x('dot')]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(50, 1)]);
  expect(document.querySelector('svg style')).toBeNull();
});

test.runIf(HOISTS)('an entrance that CSS has played is not played again by the engine', async () => {
  onTestFinished(addSheet(SHEET));
  const timeline = { from: { opacity: 0, y: 40 }, to: { opacity: 0.75, y: 10 } };
  const ui = (className: string) => box({ className, timeline, spark: { duration: 200, autoplay: true } });
  const { rerender } = await mount(ui(''));
  await until(() => opacity() === 0.75);
  rerender(ui('centred'));
  const seen = new Set();
  await until(() => seen.add(opacity()) && byEngine());
  for (let frame = 0; frame < 5; frame++) await frames(1).then(() => seen.add(opacity()));
  expect([[...seen], matrixOf(byId('box')).f]).toEqual([[0.75], 10]);
});

test.each([
  ['a key', { ...FADE, topBotom: { x: 1 } }, /"topBotom": unknown key/],
  ['a value', { ...FADE, topCenter: { color: 'blurple' } }, /"color" cannot be "blurple"/],
  [
    'markup',
    { ...FADE, topCenter: { color: '}</style><script>window.ran = 1</script>' } },
    /"color" cannot be "}<\/style>/,
  ],
])('bad input in %s is reported, and the rest works', async (_, timeline, message) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  await mount(
    <Page>
      {box({ timeline })}
      {box({ id: 'next' })}
    </Page>,
  );
  await handedOver();
  await settled();
  await scrollTo(1600);
  expect(error.mock.calls.map(String)).toEqual([expect.stringMatching(message)]);
  expect([opacity(), opacity('next')]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.25, 2)]);
  expect(byEngine('next')).toBe(!COMPILES);
});

test.each([
  ['a block', { timeline: { ...FADE, '@media min-width: 800px': FADE } }],
  ['a block with no unit', { timeline: { ...FADE, '@media (min-width: 800)': FADE } }],
  ['spark.media', { spark: { media: 'min-width: 800px' } }],
])('a query that is none, in %s, gets the warning of the engine', async (where, props) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await mount(<Page>{box(props)}</Page>);
  await handedOver();
  await scrollTo(1600);
  expect([opacity(), /min-width/.test(String(warn.mock.calls))]).toEqual([
    expect.closeTo(where === 'spark.media' ? 1 : 0.5, 2),
    DEVELOPMENT,
  ]);
});
