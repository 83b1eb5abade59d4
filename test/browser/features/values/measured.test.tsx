import { createRef, useRef } from 'react';
import {
  builtinAnimator,
  computed,
  createSpark,
  each,
  fit,
  invalidate,
  SparkPin,
  SparkScroll,
  SparkText,
  spread,
} from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, test, vi } from 'vitest';
import * as onServer from '../../../../src/values/server-stand-ins.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../../support/frames.js';
import { ANIMATORS, mount, opacity, Page, watched } from '../../../support/page.js';
import { handedOver } from '../../css/support.js';
import { items, list, matches, near, toOwn, xs } from './support.js';

isolateFeature('values', { alsoUses: ['selectors', 'timed', 'pin', 'css-entry'] });

const SIZE = { width: 200, height: 100 };
const x = () => matrixOf(byId('box')).e;

const box = (timeline: any, { Scroll = SparkScroll, style, ...props }: any = {}, after?: any) => (
  <Page>
    <Scroll.div id="box" style={{ ...SIZE, ...style }} timeline={timeline} {...props} />
    {after}
  </Page>
);

describe('computed', () => {
  test('gets the box without our animation, wherever the page is', async () => {
    const compute = vi.fn(() => 80);
    await mount(box(toOwn({ x: computed(compute), scale: 3 }), { style: { marginLeft: 30.5 } }));
    await scrollTo(1600);
    expect(x()).toBeCloseTo(40, 1);
    invalidate();
    expect(compute.mock.calls.length).toBeGreaterThan(1);
    const { clientWidth: width, clientHeight: height } = document.documentElement;
    for (const [{ rect, ...rest }] of compute.mock.calls as any) {
      expect([rect.left, rect.top, rect.width, rect.height]).toEqual(near([30.5, 2000, 200, 100]));
      expect(rest).toEqual({ element: byId('box'), index: 0, count: 1, viewport: { width, height } });
    }
  });

  test('in a panel, the box and the viewport are those of the panel', async () => {
    const seen: any[] = [];
    const value = computed(({ rect, viewport }) => seen.push([rect.top, viewport.height]));
    await mount(
      <div id="panel" style={{ height: 300, marginTop: 50, overflowY: 'auto' }}>
        {box(toOwn({ x: value }))}
      </div>,
    );
    await scrollTo(1800, byId('panel'));
    invalidate();
    expect(seen.at(-1)).toEqual([2000, 300]);
  });

  test('each match and each piece is measured by itself', async () => {
    const value = computed(({ rect, index, count }) => rect.top - 2000 + index / count);
    const { unmount } = await mount(list(SparkScroll, toOwn({ x: value }), items(4)));
    expect(xs()).toEqual(near([0, 20.25, 40.5, 60.75], 2));
    unmount();

    const toLeftEdge = toOwn({ x: computed(({ rect }) => -rect.left) });
    await mount(
      <Page>
        <SparkText.p id="box" timeline={toLeftEdge}>
          one two three
        </SparkText.p>
      </Page>,
    );
    const lefts = () => matches('[data-spark-piece]').map((piece) => piece.getBoundingClientRect().left);
    expect(lefts()).toEqual(near([0, 0, 0]));
    byId('box').style.fontSize = '40px';
    await frames(3);
    expect(lefts()).toEqual(near([0, 0, 0]));
  });

  test.each([
    ['keys on the element', (value) => toOwn({ x: value })],
    ['keys that are numbers', (value) => ({ 100: { x: value }, 900: 'own' })],
  ])('with %s, it follows a change of size, and does not run while scrolling', async (_, timelineOf) => {
    const compute = vi.fn(({ rect }) => rect.width);
    await mount(box(timelineOf(computed(compute)), { style: { width: '50%' } }));
    byId('page').style.width = '600px';
    await expect.poll(() => x()).toBe(300);
    await new Promise((resolve) => setTimeout(resolve, 400));
    compute.mockClear();
    for (const top of [300, 1300, 1700, 2400, 0]) await scrollTo(top);
    expect(compute).not.toHaveBeenCalled();
  });

  test('it follows the size of a match inside a parent that keeps its own', async () => {
    await mount(list(SparkScroll, toOwn({ x: computed(({ rect }) => rect.width) }), <div>{items(1)}</div>));
    matches()[0].animate({ width: ['320px', '320px'] }, { fill: 'both' });
    await expect.poll(() => xs()).toEqual([320]);
  });

  test('written inline, it uses the newest props, and an equal result loads nothing', async () => {
    const instance = vi.fn(builtinAnimator.instance);
    const { SparkScroll: Scroll } = createSpark({ animator: { ...builtinAnimator, instance } });
    const ui = (far: number) => box(toOwn({ x: computed(() => far) }), { Scroll });
    const { rerender } = await mount(ui(10));
    const load = vi.spyOn(instance.mock.results[0].value.actors[0], 'keyframe');
    rerender(ui(10));
    await frames();
    expect(load).not.toHaveBeenCalled();
    rerender(ui(70));
    expect(x()).toBe(70);
  });

  test('siblings with equal timelines keep their own functions, and matches get the newest', async () => {
    const ui = (far: number) => (
      <Page>
        <div id="box">
          {[1, 2].map((factor) => (
            <SparkScroll.ul
              key={factor}
              timeline={{ '& li': toOwn({ x: each([computed(() => far * factor)]) }) }}
            >
              {items(1)}
            </SparkScroll.ul>
          ))}
        </div>
      </Page>
    );
    const { rerender } = await mount(ui(10));
    expect(xs()).toEqual([10, 20]);
    rerender(ui(30));
    expect(xs()).toEqual([30, 60]);
  });

  test('a function that stays the same is not called for a render', async () => {
    const compute = vi.fn(() => 10);
    const ui = () => box(toOwn({ x: computed(compute) }));
    const { rerender } = await mount(ui());
    compute.mockClear();
    rerender(ui());
    expect(compute).not.toHaveBeenCalled();
  });

  test("it may return 'own', a percentage, or a value for each match", async () => {
    const value = computed(({ index, rect }) => ['own', '50%'][index] ?? spread(0, rect.width));
    await mount(list(SparkScroll, { topBottom: { x: value }, topTop: { x: 5 } }));
    expect(xs()).toEqual(near([0, 100, 100, 150, 200]));
  });

  test('a timed timeline goes on when its result changes', async () => {
    const ui = (far: number) =>
      box({ from: { x: 0 }, to: { x: computed(() => far) } }, { spark: { duration: 50, autoplay: true } });
    const { rerender } = await mount(ui(10));
    await expect.poll(() => x()).toBe(10);
    rerender(ui(70));
    expect(x()).toBe(70);
  });

  test.each<[string, any, string]>([
    ['throws', computed(() => JSON.parse('{')), 'computed() threw '],
    ['returns nothing', computed(() => undefined), 'computed() returned nothing'],
    ['returns NaN', computed(() => NaN), 'computed(): "opacity" cannot be NaN'],
    ['returns no opacity', computed(() => 'red'), 'computed(): "opacity" cannot be "red"'],
    ['is no function', computed(1 as any), 'computed() takes a function'],
    ['is from a Server Component', onServer.computed(() => 1), "computed() needs a file with 'use client'"],
  ])("one that %s is reported once, and gives 'own'", async (_, value, message) => {
    const { errors, SparkScroll: Scroll } = watched();
    await mount(list(Scroll, { topBottom: { opacity: 0 }, topTop: { opacity: value } }, items(2)));
    await scrollTo(2100);
    invalidate();
    expect(matches().map(opacityOf)).toEqual([1, 1]);
    expect(errors).toEqual([expect.stringContaining(`"& li → topTop": ${message}`)]);
  });
});

describe('fit', () => {
  const SLOT = { width: 333.5, height: 61.25, margin: '140px 0 0 410.5px' };
  const slot = (props?: object) => <div id="slot" style={SLOT} {...props} />;
  const onto = (target: any = '#slot') => ({ topBottom: 'own', topTop: fit(target) });
  const edgesOf = (element: Element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return [left, top, right, bottom];
  };
  const expectOver = (target: Element = byId('slot'), element: Element = byId('box')) =>
    expect(edgesOf(element)).toEqual(near(edgesOf(target), 0));

  test.each(ANIMATORS)('with %s, it lays the element over its target', async (_, create) => {
    await mount(box(onto(), { Scroll: create().SparkScroll }, slot()));
    await scrollTo(1600);
    expect(byId('box').getBoundingClientRect().width).toBeCloseTo((200 + 333.5) / 2, 0);
    await scrollTo(2050);
    expectOver();
  });

  test.each([
    ['an origin in a corner', { transformOrigin: '0 0' }],
    ['an origin outside it', { transformOrigin: '-40px 150%' }],
    ['a fractional size', { width: 20.4, height: 10.6 }],
    ['a translation of its own', { transform: 'translate(-50%, 30px)' }],
    ['a scale of its own', { transform: 'scale(0.5)' }],
    ['the properties translate and scale', { translate: '40px 10px', scale: '1.5' }],
    ['a transition', { transition: 'transform 5s' }],
  ])('also with %s, and again after a measurement', async (_, style) => {
    await mount(box(onto(), { style }, slot()));
    await scrollTo(2050);
    expectOver();
    invalidate();
    await frames();
    expectOver();
  });

  test('in an ancestor that is scaled', async () => {
    await mount(
      <Page>
        <div style={{ transform: 'scale(0.5)', transformOrigin: '0 0' }}>
          <SparkScroll.div id="box" style={SIZE} timeline={onto()} />
        </div>
        {slot()}
      </Page>,
    );
    await scrollTo(2050);
    expectOver();
  });

  test('a shape in an SVG', async () => {
    await mount(
      <Page>
        <SparkScroll.svg viewBox="0 0 100 50" width={400} timeline={{ '& rect': onto() }}>
          <rect id="box" x={20} y={10} width={30} height={20} />
        </SparkScroll.svg>
        {slot()}
      </Page>,
    );
    await scrollTo(2050);
    expectOver();
  });

  test('it follows a target that moves, grows, hides and comes back', async () => {
    const { errors, SparkScroll: Scroll } = watched();
    await mount(box(onto(), { Scroll }, slot()));
    await scrollTo(2050);
    for (const change of [
      { marginLeft: '20px' },
      { height: '300px' },
      { display: 'none' },
      { display: '' },
    ]) {
      Object.assign(byId('slot').style, change);
      await frames(3);
      if (change.display) expect(matrixOf(byId('box')).isIdentity).toBe(true);
      else expectOver();
    }
    expect(errors).toEqual([]);
  });

  test('a target that we move counts where it lies without us', async () => {
    const moved = <SparkScroll.div id="slot" style={SLOT} timeline={{ 0: { x: 90 }, 2100: { x: 0 } }} />;
    await mount(box(onto(), {}, moved));
    await scrollTo(2100);
    expectOver();
  });

  test('a ref to a later sibling, with other properties beside it', async () => {
    const { errors, SparkScroll: Scroll } = watched();
    function App() {
      const ref = useRef(null);
      return box({ topBottom: 'own', topTop: { ...fit(ref), opacity: 0.5 } }, { Scroll }, slot({ ref }));
    }
    await mount(<App />, { reactStrictMode: true });
    await scrollTo(2050);
    expectOver();
    expect([opacity(), errors]).toEqual([0.5, []]);
  });

  test.each([
    ['the main entry', { SparkScroll, SparkPin }],
    ['/css', Css],
  ])('on %s, matches in a pin each go to their slot, also when measured while it holds', async (_, kit) => {
    const timeline = { '& li': { from: 'own', to: fit((index) => `#slot-${index}`) } } as const;
    await mount(
      <Page>
        <kit.SparkPin length={600}>
          <kit.SparkScroll.ul id="box" timeline={timeline}>
            {items(2)}
          </kit.SparkScroll.ul>
          {[1, 0].map((index) => slot({ id: `slot-${index}`, key: index }))}
        </kit.SparkPin>
      </Page>,
    );
    if (kit === Css) await handedOver();
    await scrollTo(2300);
    invalidate();
    await scrollTo(2700);
    matches().forEach((match, index) => expectOver(byId(`slot-${index}`), match));
  });

  test('a missing target is reported once, changes nothing, and is taken up when it comes', async () => {
    const { errors, SparkScroll: Scroll } = watched();
    const { rerender } = await mount(box(onto(), { Scroll }));
    await scrollTo(2050);
    expect(matrixOf(byId('box')).isIdentity).toBe(true);
    rerender(box(onto(), { Scroll }, slot()));
    await frames(3);
    expectOver();
    expect(errors).toEqual([expect.stringContaining('"topTop": fit() finds no element with the id "slot"')]);
  });

  test.each<[any, string]>([
    ['#empty', 'fit() has a target with no width or no height'],
    ['.slot', 'fit() cannot take ".slot"'],
    [createRef(), 'fit() has a ref that holds no element'],
    [{ current: {} }, 'fit() has a ref that holds no element'],
    [() => undefined, 'fit() cannot take "undefined"'],
    [() => JSON.parse('{'), 'fit() threw '],
  ])('a bad target is reported: %#', async (target, message) => {
    const { errors, SparkScroll: Scroll } = watched();
    await mount(box({ topBottom: { scaleX: 0 }, topTop: fit(target) }, { Scroll }, <div id="empty" />));
    await scrollTo(2050);
    expect(matrixOf(byId('box')).isIdentity).toBe(true);
    expect(errors).toEqual([expect.stringContaining(message)]);
  });
});
