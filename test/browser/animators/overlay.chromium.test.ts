import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { spring } from '../../../src/values/spring.js';
import { frames, matrixOf, opacityOf } from '../../support/frames.js';
import { box, drive, type Key } from './harness.js';

function scroller(axis: 'x' | 'y' = 'y') {
  const source = box('overflow: scroll');
  source.innerHTML = '<div style="width: 2000px; height: 2000px"></div>';
  return { source, axis };
}

const between = (from, to, ease?): Key[] => [
  [0, from],
  [100, to, ease],
];

const whole = (min, max) => fc.integer({ min, max });
const hundredths = (min, max) => whole(min, max).map((n) => n / 100);
const values = fc.record(
  {
    opacity: hundredths(0, 100),
    x: whole(-500, 500),
    y: whole(-200, 200).map((n) => `${n}%`),
    rotate: whole(-400, 400),
    scale: hundredths(0, 300),
    filter: whole(0, 20).map((n) => (n ? `blur(${n}px)` : 'none')),
  },
  { requiredKeys: [] },
);
// Coarse positions make keys collide; the others are negative and fractional too.
const position = fc.oneof(
  whole(-1, 5).map((n) => n * 200),
  whole(-800, 4400).map((n) => n / 4),
);
const ease = fc.oneof(fc.constant('linear'), fc.constantFrom(...easeNames(), 'steps(4)', 'steps(3, start)'));
const timeline = fc
  .array(fc.tuple(position, values, ease), { minLength: 2, maxLength: 5 })
  .map((keys) => keys.sort((a, b) => a[0] - b[0]) as Key[]);

/** Where the box's corners are drawn, and its blur, in px. */
function lengths(element: Element) {
  const matrix = matrixOf(element);
  const corners = [-50, 50].flatMap((x) => [-25, 25].map((y) => matrix.transformPoint({ x, y })));
  const blur = /blur\((.*)px/.exec(getComputedStyle(element).filter)?.[1] ?? 0;
  return [...corners.flatMap(({ x, y }) => [x, y]), +blur];
}

test('on random timelines the browser draws what script draws', async () => {
  const scroll = scroller();
  // The native copy never gets `update`, so all that moves it is its animations.
  const cases = fc.sample(timeline, { seed: 7, numRuns: 150 }).map((keys) => {
    const native = drive(builtinAnimator, keys);
    native.instance.overlay(scroll);
    const drawn = native.element
      .getAnimations()
      .map(({ effect }) => Object.assign({}, ...effect.getKeyframes()));
    const has = (css) => drawn.some((frame) => css in frame);
    return { keys, native: native.element, script: drive(builtinAnimator, keys), has };
  });
  for (const css of ['opacity', 'transform', 'filter']) {
    expect(cases.filter(({ has }) => has(css)).length, css).toBeGreaterThan(90);
  }

  const onKeys = [0, 200, 400, 600, 800, 1000].flatMap((key) => [key, key + 1]);
  for (const top of [...onKeys, ...fc.sample(whole(0, 1200), { seed: 8, numRuns: 50 })]) {
    scroll.source.scrollTop = top;
    await frames();
    for (const { script } of cases) script.instance.update(top);
    for (const { keys, native, script, has } of cases) {
      const where = `at ${top} of ${JSON.stringify(keys)}`;
      const expected = lengths(script.element);
      const errors = lengths(native).map((length, index) => Math.abs(length - expected[index]));
      if (has('filter')) expect(errors.at(-1), `blur ${where}`).toBeLessThan(0.5);
      if (has('transform')) expect(Math.max(...errors.slice(0, -1)), `corners ${where}`).toBeLessThan(0.5);
      if (has('opacity')) {
        expect(Math.abs(opacityOf(native) - opacityOf(script.element)), `opacity ${where}`).toBeLessThan(
          0.005,
        );
      }
    }
  }
}, 120_000);

test('an ease that all properties share needs one native keyframe for each key, and draws the same', async () => {
  const scroll = scroller();
  const eases = ['linear', 'easeOutCubic', 'backOut', 'easeInOutQuint', 'ease', spring({ bounce: 0.8 })];
  const all = fc.record({
    opacity: hundredths(0, 100),
    x: whole(-2000, 2000),
    y: whole(-200, 200).map((n) => (n % 2 ? `${n}%` : n)),
    rotate: whole(-400, 400),
    scale: hundredths(0, 300),
  });
  const cases = fc.sample(fc.tuple(all, all, all), { seed: 3, numRuns: 30 }).map((three, index) => {
    const keys = three.map((each, key) => [key * 400, each, eases[(index + key) % eases.length]]) as Key[];
    const native = drive(builtinAnimator, keys);
    native.instance.overlay(scroll);
    expect(native.element.getAnimations().map(({ effect }: any) => effect.getKeyframes().length)).toEqual([
      3,
    ]);
    return { native: native.element, script: drive(builtinAnimator, keys) };
  });
  for (const top of [0, 7, 60, 133, 290, 400, 401, 455, 610, 777, 900]) {
    scroll.source.scrollTop = top;
    await frames();
    for (const { native, script } of cases) {
      script.instance.update(top);
      expect(lengths(native)).toEqual(lengths(script.element).map((length) => expect.closeTo(length, 0)));
      expect(opacityOf(native)).toBeCloseTo(opacityOf(script.element), 2);
    }
  }
});

test('follows the x axis, and its undo uncovers the inline value', async () => {
  const scroll = scroller('x');
  const { instance, element, at } = drive(builtinAnimator, between({ opacity: 0 }, { opacity: 1 }));
  at(90);
  const undo = instance.overlay(scroll);
  scroll.source.scrollLeft = 25;
  await frames(3);
  expect(opacityOf(element)).toBeCloseTo(0.25, 3);
  undo();
  undo();
  expect([opacityOf(element), element.getAnimations().length]).toEqual([0.9, 0]);
});

test('opacity and transform share an animation, and one that stays with script lets the other go', () => {
  const drawn = (transform: string) => {
    const keys = between({ opacity: 0, transform: 'none' }, { opacity: 1, transform });
    const { instance, element } = drive(builtinAnimator, keys);
    instance.overlay(scroller());
    return element
      .getAnimations()
      .map(({ effect }) => ['opacity', 'transform'].filter((css) => css in effect.getKeyframes()[0]));
  };
  expect(drawn('scale(2)')).toEqual([['opacity', 'transform']]);
  expect(drawn('matrix(0, 1, -1, 0, 0, 0)')).toEqual([['opacity']]);
});

test.each([
  ['a property that the compositor cannot draw', between({ width: 0 }, { width: 9 })],
  ['an attribute', between({ attr: { opacity: 0 } }, { attr: { opacity: 1 } })],
  ['a single key', [[0, { opacity: 0.5 }]]],
  ['a matrix', between({ transform: 'none' }, { transform: 'matrix(0, 1, -1, 0, 0, 0)' })],
  ['a changing perspective', between({ perspective: 100, z: 9 }, { perspective: 900 })],
  ['an ease too jagged to trace', between({ x: 0 }, { x: 900 }, (t) => Math.sin(t * 1e4))],
])('leaves %s to script', (_, keys: any) => {
  const { instance, element } = drive(builtinAnimator, keys);
  expect(instance.overlay(scroller())).toBeUndefined();
  expect(element.getAnimations()).toEqual([]);
});
