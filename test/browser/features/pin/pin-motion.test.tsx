import { renderToString } from 'react-dom/server';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { addSheet, fakeMedia, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('pin', {
  alsoUses: ['compositor', 'selectors', 'progress-hooks', 'hold-still', 'container-animation', 'warnings'],
});

const { SparkPin, SparkScroll, useScrollValue } = Main;
const WHOLE = { from: { opacity: 0 }, to: { opacity: 1 } };
const ENTERING = { startEnd: { opacity: 0 }, endEnd: { opacity: 1 } };
const WIDE = '(min-width: 800px)';
const rect = (id: string) => byId(id).getBoundingClientRect();
const place = (id: string) => [Math.round(rect(id).left) + 0, Math.round(rect(id).top) + 0];
const viewWidth = () => document.documentElement.clientWidth;
const isCarried = (id: string) => until(() => getComputedStyle(byId(id).parentElement!).transform !== 'none');

const cards = (count = 5, Card: any = 'div', props = {}) =>
  Array.from({ length: count }, (_, index) => (
    <Card key={index} id={`card${index}`} style={{ width: 400, height: 200 }} {...props} />
  ));

async function resize(width: number) {
  onTestFinished(() => page.viewport(1000, 800));
  await page.viewport(width, 800);
  await until(() => innerWidth === width);
  await frames();
}

describe.each([
  ['the main entry', Main],
  ['/css', Css],
])('a pin of %s', (_, { SparkPin, SparkScroll }) => {
  const Gallery = ({ count = 5, children = cards(count), ...props }: any) => (
    <Page>
      <SparkPin id="pin" slide {...props} style={{ width: 800, ...props.style }}>
        {children}
      </SparkPin>
    </Page>
  );

  test('slides by its overflow, px for px, and the page does not scroll sideways', async () => {
    await mount(<Gallery top={50} />, { reactStrictMode: true });
    await scrollTo(2000);
    await isCarried('card0');
    expect(rect('pin').height).toBe(1400);
    for (const [position, ...expected] of [
      [1850, 0, 150],
      [2250, -300, 50],
      [3150, -1200, 50],
      [3250, -1200, -50],
    ]) {
      await scrollTo(position!);
      expect(place('card0')).toEqual(expected);
      expect(document.documentElement.scrollWidth).toBe(viewWidth());
    }
  });

  test('slides right to left, and follows a change of direction', async () => {
    const { rerender } = await mount(<Gallery dir="rtl" />);
    await scrollTo(2300);
    await isCarried('card0');
    expect(rect('card0').right).toBeCloseTo(1100, 0);
    rerender(<Gallery dir="ltr" />);
    await frames(3);
    expect(place('card0')).toEqual([-300, 0]);
  });

  test('takes its pace from length, and its gaps and gutters from its style', async () => {
    await mount(<Gallery length={700} style={{ gap: 25, padding: '0 50px', boxSizing: 'border-box' }} />);
    await scrollTo(2350);
    await isCarried('card0');
    expect(place('card0')).toEqual([50 - 700, 0]);
    await scrollTo(2700);
    expect(rect('card4').right).toBeCloseTo(750, 0);
  });

  test('follows its content and its width, down to no overflow', async () => {
    const { rerender } = await mount(<Gallery />);
    await scrollTo(2300);
    await isCarried('card0');
    for (const [props, height, expected] of [
      [{ count: 7 }, 2200, [-300, 0]],
      [{ count: 3, style: { width: 1000 } }, 400, [-200, -100]],
      [{ count: 1 }, 200, [0, -300]],
    ] as const) {
      rerender(<Gallery {...props} />);
      await frames(3);
      expect([rect('pin').height, place('card0')]).toEqual([height, expected]);
    }
  });

  test("carries cards with axis: 'x'", async () => {
    await mount(<Gallery>{cards(5, SparkScroll.div, { timeline: ENTERING, spark: { axis: 'x' } })}</Gallery>);
    await scrollTo(2000 + 1200 - viewWidth() + 100);
    await until(() => Math.abs(opacity('card3') - 0.25) < 0.01);
    expect([opacity('card1'), opacity('card4')]).toEqual([1, 0]);
  });

  test('with slide and media, is a plain list on a phone', async () => {
    const children = cards(5, SparkScroll.div, { timeline: ENTERING, spark: { axis: 'x' } });
    await mount(<Gallery {...{ media: WIDE, children, style: { width: 'auto' } }} />);
    await scrollTo(2100);
    await until(() => opacity('card4') === 0);
    await resize(500);
    await scrollTo(2100);
    expect([rect('pin').height, place('card0'), place('card4'), opacity('card4')]).toEqual([
      1000,
      [0, -100],
      [0, 700],
      1,
    ]);
    await resize(1000);
    await scrollTo(2100);
    expect([place('card0'), opacity('card4')]).toEqual([[-100, 0], 0]);
  });

  test('holds only while its media matches, and so do the timelines that follow it', async () => {
    await mount(
      <Page>
        <SparkPin id="pin" length={1000} media={WIDE}>
          <SparkScroll.div id="box" style={{ height: 200 }} timeline={WHOLE} />
          <SparkScroll.div id="free" timeline={{ 0: { opacity: 0 }, 3000: { opacity: 1 } }} />
        </SparkPin>
      </Page>,
    );
    for (const [width, height, top, value] of [
      [1000, 1200, 0, 0.25],
      [500, 200, -250, 1],
      [1000, 1200, 0, 0.25],
    ] as const) {
      await resize(width);
      await scrollTo(2250);
      await until(() => Math.abs(opacity() - value) + Math.abs(opacity('free') - 0.75) < 0.01);
      expect([rect('pin').height, rect('box').top]).toEqual([height, top]);
    }
  });

  test.each([
    ['html, body { max-width: 100vw; overflow-x: hidden }', 2000],
    ['#page { overflow: hidden }', 2000],
    ['#wrapper { overflow: hidden }', 2000],
  ])('holds under %s', async (css, at) => {
    onTestFinished(addSheet(css));
    const warn = vi.spyOn(console, 'warn');
    await mount(
      <Page at={at}>
        <div id="wrapper">
          <SparkPin length={800} top={100}>
            <SparkScroll.div id="box" style={{ height: 200 }} timeline={WHOLE} />
          </SparkPin>
        </div>
      </Page>,
    );
    await scrollTo(2300);
    await until(() => place('box')[1] === 100 && Math.abs(opacity() - 0.5) < 0.01);
    for (const [position, top, value] of [
      [1800, 200, 0],
      [2100, 100, 0.25],
      [2700, 100, 1],
      [2800, 0, 1],
    ]) {
      await scrollTo(position!);
      expect([place('box')[1], opacity()]).toEqual([top, expect.closeTo(value!)]);
    }
    expect([byId('wrapper').style.cssText, document.body.style.cssText, warn.mock.calls]).toEqual([
      '',
      '',
      [],
    ]);
  });
});

test('a pin goes from sticking to a transform and back, with its ancestor', async () => {
  const ui = (overflow: string) => (
    <Page style={{ overflow }}>
      <SparkPin slide>{cards()}</SparkPin>
    </Page>
  );
  const { rerender } = await mount(ui('clip'));
  await scrollTo(2300);
  const held = document.querySelector('[data-spark-held]')!;
  for (const overflow of ['hidden', 'clip']) {
    rerender(ui(overflow));
    await frames(3);
    expect([place('card0'), getComputedStyle(held).transform !== 'none']).toEqual([
      [-300, 0],
      overflow === 'hidden',
    ]);
  }
});

test.runIf('ScrollTimeline' in window)('the browser draws both the slide and the hold', async () => {
  await mount(
    <Page style={{ overflow: 'hidden' }}>
      <SparkPin slide>{cards()}</SparkPin>
    </Page>,
  );
  await scrollTo(2300);
  const row = byId('card0').parentElement!;
  await until(() => [row, row.parentElement!].every((box) => box.getAnimations().length === 1));
  expect(place('card0')).toEqual([-300, 0]);
});

test("a selector's matches follow the row, in a parent that centres the pin", async () => {
  await mount(
    <Page style={{ display: 'flex', flexDirection: 'column', alignItems: 'center' }}>
      <SparkPin slide>
        <SparkScroll.div
          style={{ display: 'flex' }}
          spark={{ axis: 'x' }}
          timeline={{ '& > div': { ...ENTERING, anchor: 'self' } } as any}
        >
          {cards()}
        </SparkScroll.div>
      </SparkPin>
    </Page>,
  );
  await scrollTo(2000 + 1200 - viewWidth() + 100);
  expect([opacity('card1'), opacity('card3'), opacity('card4')]).toEqual([1, expect.closeTo(0.25), 0]);
});

test('a hook follows a sliding pin, and stands still in one that does not hold', async () => {
  const Ratio = ({ id }: any) => (
    <p id={id} style={{ width: 1800 }}>
      {useScrollValue(({ ratio }) => ratio)}
    </p>
  );
  await mount(
    <Page>
      <SparkPin media="(max-width: 1px)" style={{ height: 0, display: 'flow-root' }}>
        <Ratio id="off" />
      </SparkPin>
      <SparkPin slide style={{ width: 800 }}>
        <Ratio id="on" />
      </SparkPin>
    </Page>,
  );
  await scrollTo(2250);
  await until(() => byId('on').textContent === '0.25');
  expect(byId('off').textContent).toBe('0');
});

test.each([
  [{ media: '(width >= 800px)', length: 500 }, 1500, 0],
  [{ media: '(width < 800px)', length: 500 }, 1000, -300],
  [{ media: WIDE, slide: true }, 1400, 0],
  [{ media: '(max-width: 799px)', slide: true }, 1000, -300],
])('the server HTML of %o has its length without script', async (props, height, top) => {
  const html = renderToString(
    <Page>
      <SparkPin id="pin" style={{ width: 800 }} {...props}>
        {cards()}
      </SparkPin>
    </Page>,
  );
  await mount(<div dangerouslySetInnerHTML={{ __html: html }} />);
  await scrollTo(2300);
  expect([rect('pin').height, rect('card0').top]).toEqual([height, top]);
});

test.each([{ media: 'min-width: 800px' }, { media: 800 }, { slide: 'left' }])(
  '%o is reported',
  async (props) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    await mount(<SparkPin {...(props as any)}>{cards()}</SparkPin>, { reactStrictMode: true });
    expect(error.mock.calls.map(([first]) => String(first))).toEqual([
      expect.stringContaining(`"${Object.keys(props)}": cannot be "${Object.values(props)}". Use `),
    ]);
    expect(rect('card0').height).toBe(200);
  },
);

test.runIf(CSS.supports('timeline-scope', 'none')).each([
  ['ltr', -300],
  ['rtl', 700],
])('server HTML slides %s without script', async (dir, left) => {
  const html = renderToString(
    <Page>
      <SparkPin slide top={50} dir={dir} style={{ width: 800 }}>
        {cards()}
      </SparkPin>
    </Page>,
  );
  await mount(<div dangerouslySetInnerHTML={{ __html: html }} />);
  await scrollTo(2250);
  expect(place('card0')).toEqual([left, 50]);
});

test('it slides under reduced motion', async () => {
  fakeMedia(vi.spyOn, { 'reduced-motion': true });
  await mount(
    <Page>
      <SparkPin slide>{cards()}</SparkPin>
    </Page>,
  );
  await scrollTo(2300);
  expect(place('card0')).toEqual([-300, 0]);
});
