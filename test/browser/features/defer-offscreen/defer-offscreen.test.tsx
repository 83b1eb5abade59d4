// A page of very many elements, on which those that no browser could show yet wait for their styles.
import fc from 'fast-check';
import { fit, SparkProxy, SparkScroll } from 'spark-scroll-react';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, opacity } from '../../../support/page.js';
import { css, DRAWERS, listenTo, rectOf, resize, RISE, soon, styleOf } from '../../../support/scroll.js';
import { comesToRest } from '../../../support/work.js';

isolateFeature('defer-offscreen', { alsoUses: ['compositor', 'print', 'container-animation', 'values'] });

const COUNT = 2100;
const ROW = 100;

/** Row `n` is at `n * 100`, so RISE runs from 800px before that to 400px before it. */
const rows = (Row: any = SparkScroll, { count = COUNT, timeline = () => RISE, ...props }: any = {}) =>
  Array.from({ length: count }, (_, index) => (
    <Row key={index} id={`row${index}`} style={{ height: ROW }} timeline={timeline(index)} {...props} />
  ));

/** The rows, with more below them, from 210,000 on. */
const page = (below?: any) => (
  <div style={{ paddingBottom: 30_000 }}>
    {rows()}
    {below}
  </div>
);

const END = COUNT * ROW;
const isDrawn = (id: string) => byId(id).style.opacity !== '';
const risen = (index: number, position: number) =>
  Math.min(Math.max((position - index * ROW + 800) / 400, 0), 1);

/** Checks every row in the 4000px around the view that Chromium paints. */
function expectRightAround(position: number) {
  const first = Math.max(Math.floor((position - 4000) / ROW), 0);
  for (let index = first; index < Math.min(first + 88, COUNT); index++)
    expect(opacity(`row${index}`), `row ${index} at ${position}`).toBeCloseTo(risen(index, position));
}

// The last rows of a page cannot reach their keys.
beforeEach(() => void listenTo('warn'));

test('far elements are left alone only on a page of more than 500', async () => {
  const { unmount } = await mount(<div>{rows(SparkScroll, { count: 500 })}</div>);
  expect(opacity('row499')).toBe(0);
  unmount();
  await mount(<div>{rows(SparkScroll, { count: 501 })}</div>);
  expect(['row105', 'row115', 'row500'].map(isDrawn)).toEqual([true, false, false]);
});

test('they go on waiting when the window is resized, and when a style sheet loads', async () => {
  await mount(page());
  css('#row6 { transform: translateX(30px) }');
  await soon(() => expect(rectOf('row6').left).toBe(30));
  await resize();
  expect(isDrawn('row2000')).toBe(false);
  expectRightAround(0);
});

test.each(DRAWERS)(
  'drawn by %s, all that could be seen is right after any jump',
  async (_, { SparkScroll }) => {
    const errors = listenTo('error');
    await mount(<div style={{ paddingBottom: 800 }}>{rows(SparkScroll)}</div>, { reactStrictMode: true });
    expectRightAround(0);
    for (const position of fc.sample(fc.integer({ min: 0, max: END }), { seed: 5, numRuns: 4 })) {
      await scrollTo(position);
      expectRightAround(position);
    }
    expect(errors()).toEqual([]);
  },
);

describe('an element that has waited', () => {
  test('is drawn in the scroll event of a jump, and ahead of slow scrolling', async () => {
    await mount(page());
    window.scrollTo(0, 99_400);
    window.dispatchEvent(new Event('scroll'));
    expectRightAround(99_400);
    expect(isDrawn('row1105')).toBe(false);
    for (let position = 99_500; position <= 100_000; position += 100) await scrollTo(position);
    expect(isDrawn('row1105')).toBe(true);
  });

  test('keeps its own transform, has keys without the parts that it replaces, and is released', async () => {
    css('#row1000 { transform: translate(30px, 60px); transition: all 5s } #row1001 { transition: all 5s }');
    await mount(page());
    await scrollTo(99_400);
    expect([opacity('row1000'), rectOf('row1000').left, rectOf('row1000').top]).toEqual(
      [0.5, 30, 620].map((value) => expect.closeTo(value)),
    );
    await scrollTo(100_000);
    await frames(3);
    expect([styleOf('row1001').transform, isDrawn('row1001')]).toEqual(['none', false]);
  });

  test('takes the replaced parts of its transform out of the keys that follow it', async () => {
    css('#parent { transform: translateY(100px) }');
    await mount(
      page(
        <SparkScroll id="parent" timeline={RISE}>
          <SparkScroll id="box" style={{ position: 'sticky', height: 100 }} timeline={RISE} />
        </SparkScroll>,
      ),
    );
    // A change has every key measured a little later, and none is in doubt after that.
    byId('row0').title = 'changed';
    await new Promise((resolve) => setTimeout(resolve, 1500));
    await scrollTo(END - 600);
    expect(opacity('box')).toBeCloseTo(0.5);
  });

  test('gives back the inline value that it got meanwhile', async () => {
    const { rerender } = await mount(page(<SparkScroll id="box" timeline={RISE} />));
    byId('box').style.opacity = '0.3';
    await frames();
    await scrollTo(END - 600);
    expect(opacity('box')).toBeCloseTo(0.5);
    rerender(page(<SparkScroll id="box" timeline={RISE} spark={{ disabled: true }} />));
    await frames();
    expect(opacity('box')).toBeCloseTo(0.3);
  });

  test('is drawn when content above it goes', async () => {
    await mount(
      <div>
        <div id="above" style={{ height: 50_000 }} />
        {rows()}
      </div>,
    );
    expect(isDrawn('row6')).toBe(false);
    byId('above').style.height = '0';
    await frames();
    expectRightAround(0);
  });

  test('stays played with once, after a jump far past it and back', async () => {
    await mount(<div>{rows(SparkScroll, { spark: { once: true } })}</div>);
    await scrollTo(150_000);
    await scrollTo(49_300);
    expect([opacity('row500'), rectOf('row500').top]).toEqual([1, 700]);
  });

  test('has fired its actions and its callback, in order', async () => {
    const log: number[] = [];
    const ratios: number[] = [];
    const timeline = (index: number) => ({ ...RISE, topTop: { onDown: () => log.push(index) } });
    await mount(
      <div>{rows(SparkScroll, { timeline, callback: (ratio: number) => ratios.push(ratio) })}</div>,
    );
    await scrollTo(100_050);
    expect(log).toEqual(Array.from({ length: 1001 }, (_, index) => index));
    expect(ratios.filter((ratio) => ratio === 1)).toHaveLength(1001);
  });

  test('is drawn in a scrolling panel', async () => {
    await mount(
      <div id="panel" style={{ position: 'fixed', inset: 0, overflow: 'auto' }}>
        {rows()}
      </div>,
    );
    expect(isDrawn('row1000')).toBe(false);
    byId('panel').scrollTop = 99_400;
    await frames(3);
    expectRightAround(99_400);
  });
});

describe('these do not wait:', () => {
  const SHOW = { topBottom: { opacity: 0.25 }, topTop: { opacity: 1 } };
  const box = (props?: any) => <SparkScroll id="box" style={{ height: 100 }} timeline={SHOW} {...props} />;

  test.each([
    ['what is sticky', box({ style: { height: 100, position: 'sticky', bottom: 0 } })],
    ['what is in something sticky', <div style={{ position: 'sticky', bottom: 0 }}>{box()}</div>],
    ['what has only number keys', box({ timeline: { 100_000: { opacity: 0.25 }, 100_400: { opacity: 1 } } })],
    [
      'what follows a proxy',
      <>
        {box({ proxy: 'far', style: { position: 'absolute', top: 0 } })}
        <SparkProxy proxyId="far" />
      </>,
    ],
    [
      'what is in a panel that scrolls by itself',
      <div style={{ position: 'absolute', top: 0, width: 100, height: 400, overflow: 'auto' }}>
        <div style={{ height: 50_000 }} />
        {box()}
      </div>,
    ],
    ['what changes layout', box({ timeline: { ...SHOW, topCenter: { height: 20 } } })],
  ])('%s', async (_, element) => {
    await mount(page(element));
    expect([opacity('box'), isDrawn('row2000')]).toEqual([0.25, false]);
  });

  test('what is fixed, and mounts far down the page', async () => {
    const { rerender } = await mount(page());
    await scrollTo(100_000);
    const timeline = { topBottom: { opacity: 0 }, topTop: { opacity: 0.25 } };
    rerender(page(box({ timeline, style: { position: 'fixed', top: 0, height: 100 } })));
    await frames();
    expect(opacity('box')).toBe(0.25);
  });

  test('what mounts in view while a modal has locked the page', async () => {
    onTestFinished(() => document.body.removeAttribute('style'));
    const { rerender } = await mount(page());
    await scrollTo(END - 600);
    Object.assign(document.body.style, { position: 'fixed', top: `${-scrollY}px`, width: '100%' });
    await frames(3);
    rerender(page(box({ timeline: RISE })));
    await frames();
    expect(opacity('box')).toBeCloseTo(0.5);
  });

  test('a row that carries others', async () => {
    const card = { startEnd: { opacity: 0 }, startStart: { opacity: 1 } };
    await mount(
      page(
        <div style={{ overflow: 'clip' }}>
          <SparkScroll style={{ width: 3000 }} timeline={{ topBottom: { x: 0 }, topTop: { x: -2000 } }}>
            {box({ timeline: card, spark: { axis: 'x' }, style: { marginLeft: 1500, height: 100 } })}
          </SparkScroll>
        </div>,
      ),
    );
    await scrollTo(END - 400);
    expect([rectOf('box').left, opacity('box')]).toEqual([expect.closeTo(500, 0), expect.closeTo(0.5)]);
  });

  test('anything in print, whether it mounts before or during it', async () => {
    css('#row2000, #box { opacity: 0 }');
    const { rerender } = await mount(page());
    onTestFinished(() => void window.dispatchEvent(new Event('afterprint')));
    window.dispatchEvent(new Event('beforeprint'));
    rerender(page(box()));
    await frames();
    expect([opacity('row2000'), opacity('box')]).toEqual([1, 1]);
  });
});

test('a far element that gains a transition and a transform comes to rest', async () => {
  css('.tilted { transform: rotate(5deg) } .eased { transition: transform 40ms }');
  const far = <SparkScroll id="box" className="tilted" style={{ height: ROW }} timeline={RISE} />;
  await mount(page(far));
  await scrollTo(END - 1000);
  await scrollTo(0);
  byId('box').classList.add('eased');
  expect(await comesToRest()).toBe(true);
});

test('an element that fit() carries from far away into view is drawn', async () => {
  await scrollTo(0);
  await mount(
    <>
      <div id="slot" style={{ width: 100, height: 100 }} />
      <div style={{ height: 20_000 }} />
      {Array.from({ length: 501 }, (_, index) => (
        <SparkScroll
          key={index}
          style={{ height: 10 }}
          timeline={{ topBottom: { opacity: 0 }, topTop: { opacity: 1 } }}
        />
      ))}
      <SparkScroll
        id="product"
        style={{ width: 50, height: 50 }}
        timeline={{ topBottom: fit('#slot'), topCenter: 'own' }}
      />
      <div style={{ height: 1000 }} />
    </>,
  );
  const { top, width } = byId('product').getBoundingClientRect();
  expect([top, width]).toEqual([
    expect.closeTo(byId('slot').getBoundingClientRect().top, 0),
    expect.closeTo(100, 0),
  ]);
});
