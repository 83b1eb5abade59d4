// Keys are where the user sees the element.
import { createPortal } from 'react-dom';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, opacityOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN, css, openFrame, rectOf, resize, soon } from '../../../support/scroll.js';

describe.each(BUILT_IN)(
  'drawn by %s, a fade is half-way with its top half-way down',
  (_, { SparkScroll }) => {
    const Box = (props: any) => <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />;
    const within = (style: object, at: number) => (
      <Page at={at}>
        <div style={style}>
          <Box />
        </div>
      </Page>
    );
    async function expectHalfAt(position: number) {
      await scrollTo(position);
      expect(opacity()).toBeCloseTo(0.5);
      await resize();
      expect(opacity()).toBeCloseTo(0.5);
    }

    test.each([
      ["a virtual list's row", { position: 'absolute', top: 0, transform: 'translateY(2000px)' }, 0],
      ['a row placed by the translate property', { translate: '0 2000px' }, 0],
      ['a parent centred by translateY(-50%)', { transform: 'translateY(-50%)' }, 2100],
      ['a parent scaled about its centre', { transform: 'scale(.5)' }, 1950],
      ['a zoomed wrapper', { zoom: 0.8, paddingTop: 1000 }, 1200],
    ])('in %s', async (_, style, at) => {
      await mount(within(style, at));
      await expectHalfAt(1600);
    });

    test.each([
      ['body { zoom: .8 }', 1200],
      ['html { margin-top: 32px }', 1632],
      ['html { padding-top: 32px; border-top: 8px solid }', 1640],
    ])('under %s', async (rules, position) => {
      css(rules);
      await mount(within({}, 2000));
      await expectHalfAt(position);
    });

    test('in a scaled foreignObject', async () => {
      await mount(
        <Page at={1000}>
          <svg width="1000" height="2000" viewBox="0 0 500 1000" style={{ display: 'block' }}>
            <foreignObject width="500" height="1000">
              <div style={{ height: 500 }} />
              <Box />
            </foreignObject>
          </svg>
        </Page>,
      );
      await expectHalfAt(1600);
    });

    test('after a virtual list has moved its row', async () => {
      const { rerender } = await mount(within({ transform: 'translateY(1000px)' }, 0));
      await scrollTo(1600);
      rerender(within({ transform: 'translateY(2000px)' }, 0));
      await frames();
      expect(opacity()).toBeCloseTo(0.5);
    });

    test.each([
      ['counts under a fade', {}, {}, 1900],
      ['counts on y under a timeline of x', { x: -40 }, { x: 0 }, 1900],
      ['does not count on y under a timeline of y', { y: 40 }, { y: 0 }, 1600],
      [
        'does not count under a timeline of transform',
        { transform: 'scale(.9)' },
        { transform: 'none' },
        1600,
      ],
    ])('where its own translateY %s', async (_, first, last, position) => {
      css('#box { transform: translateY(300px) }');
      await mount(
        <Page>
          <Box timeline={{ topBottom: { opacity: 0, ...first }, topTop: { opacity: 1, ...last } }} />
        </Page>,
      );
      await expectHalfAt(position);
    });

    test("between others' transforms and one of ours", async () => {
      await mount(
        <Page at={1000}>
          <div style={{ transform: 'translateY(400px)' }}>
            <SparkScroll timeline={{ 0: { y: 300, scale: 0.5, rotate: 20 }, 4000: { y: 100, scale: 0.8 } }}>
              <div style={{ transform: 'translateY(600px)' }}>
                <Box />
              </div>
            </SparkScroll>
          </div>
        </Page>,
      );
      await expectHalfAt(1600);
    });
  },
);

test.each([
  ['formulas', FADE, 1800],
  ['vh offsets', { 'topTop-100vh': { opacity: 0 }, 'topTop+50vh': { opacity: 1 } }, 1900],
  ['vh keys', { '100vh': { opacity: 0 }, '200vh': { opacity: 1 } }, 600],
  ['vw keys', { '100vw': { opacity: 0 }, '200vw': { opacity: 1 } }, 900],
])("in a portal into an iframe, %s go by the iframe's window", async (_, timeline, position) => {
  const view = await openFrame(600, 400);
  await mount(
    createPortal(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={timeline} />
      </Page>,
      view.document.body,
    ),
  );
  await scrollTo(position, view);
  await soon(() => expect(opacityOf(view.document.getElementById('box')!)).toBeCloseTo(0.5));
});

describe('0% of a pin is where it starts to stick', () => {
  const pin = (top = 0) => (
    <SparkPin length={400} top={top}>
      <SparkScroll id="box" style={BOX} timeline={{ '0%': { opacity: 0 }, '100%': { opacity: 1 } }} />
    </SparkPin>
  );
  async function expectStuck(start: number, top: number, scroller: Element | Window = window) {
    for (const [offset, below, value] of [
      [-20, 20, 0],
      [100, 0, 0.25],
      [300, 0, 0.75],
      [420, -20, 1],
    ] as const) {
      await scrollTo(start + offset, scroller);
      await resize();
      expect([rectOf().top, opacity()]).toEqual([top + below, expect.closeTo(value)]);
    }
  }

  test.each([0, 50])('in a scroller with padding, at top %d', async (top) => {
    await mount(
      <div id="panel" style={{ height: 600, paddingTop: 100, overflow: 'auto' }}>
        <Page>{pin(top)}</Page>
      </div>,
    );
    await expectStuck(2000 - top, 100 + top, byId('panel'));
  });

  test('lower down inside another pin', async () => {
    await mount(
      <Page>
        <SparkPin length={1000}>
          <div style={{ height: 300 }} />
          {pin()}
        </SparkPin>
      </Page>,
    );
    await expectStuck(3300, 0);
  });
});
