import {
  builtinAnimator,
  createSpark,
  each,
  random,
  SparkScroll,
  SparkText,
  spread,
  spring,
} from 'spark-scroll-react';
import { createSpark as createAnimeSpark } from 'spark-scroll-react/anime';
import * as Css from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { createSpark as createRekapiSpark } from 'spark-scroll-react/rekapi';
import { describe, expect, test, vi } from 'vitest';
import { parseEase } from '../../../../src/keyframes/ease.js';
import { resolverOf } from '../../../../src/values/resolve.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../../support/frames.js';
import { addSheet, BOX, mount, opacity, Page, watched } from '../../../support/page.js';
import { collectReasons, handedOver, HOISTS, settled } from '../../css/support.js';
import { items, list, matches, near, toOwn, xs } from './support.js';

isolateFeature('values', {
  alsoUses: [
    'selectors',
    'stagger',
    'timed',
    'compositor',
    'reduced-motion',
    'hold-still',
    'cloned-nodes',
    'css-entry',
  ],
});

const reasons = collectReasons();

const PIECES = '[data-spark-piece]';

const randomXs = (count: number) => {
  const resolve = resolverOf(random(-200, 200), { key: 'topBottom', name: 'x' });
  return Array.from({ length: count }, (_, index) => resolve({ index, count }) as number);
};

test.each<[string, any]>([
  ['the built-in animator', createSpark()],
  ['GSAP', createGsapSpark()],
  ['Rekapi', createRekapiSpark()],
  ['anime.js', createAnimeSpark()],
  ['/css', Css],
])('%s draws each match with its own values', async (_, { SparkScroll: Scroll }) => {
  const from = { x: random(-200, 200), y: spread(0, 80), opacity: [each([0, 0.5]), 'linear'] };
  await mount(list(Scroll, toOwn(from)));
  if (Scroll === Css.SparkScroll) await handedOver();
  await scrollTo(1600);
  expect(xs()).toEqual(near(randomXs(5).map((x) => x / 2)));
  expect(matches().map((match) => matrixOf(match).f)).toEqual(near([0, 10, 20, 30, 40]));
  expect(matches().map(opacityOf)).toEqual(near([0.5, 0.75, 0.5, 0.75, 0.5], 2));
});

test('an animator gets only resolved values, and any other object as it is written', async () => {
  const [seen, checked] = [[], []] as any[][];
  const shape = { values: [1, 2] };
  const actor = { keyframe: (_, values) => seen.push(values), removeAllKeyframes() {} };
  const animator = {
    instance: () => ({ addActor: () => actor, update() {} }),
    checkValue: (_, value) => void checked.push(value),
  };
  const from = { level: spread(1, 2), shape, pick: each([shape, 3]), attr: { r: each([7, 8]) } };
  await mount(list(createSpark({ animator }).SparkScroll, { topBottom: from }, items(2)));
  expect(seen).toEqual([
    { level: 1, shape, pick: shape, attr: { r: 7 } },
    { level: 2, shape, pick: 3, attr: { r: 8 } },
  ]);
  expect(checked.filter((value) => value?.$$spark)).toEqual([]);
});

test('an element that is no match is 0 of 1', async () => {
  const timeline = toOwn({ x: random(-200, 200), y: spread(40, 0), opacity: each([0.2, 1]) });
  await mount(
    <Page>
      <SparkScroll.div id="box" style={BOX} timeline={timeline} />
    </Page>,
  );
  expect([matrixOf(byId('box')).e, matrixOf(byId('box')).f, opacity()]).toEqual(
    near([randomXs(1)[0], 40, 0.2]),
  );
});

test.each([
  ['the main entry', SparkScroll],
  ['/css', Css.SparkScroll],
])('on %s, the values follow as matches come, go and change places', async (_, Scroll) => {
  const timeline = toOwn({ x: spread(0, 120) });
  const { rerender } = await mount(list(Scroll, timeline, items(3)));
  if (Scroll !== SparkScroll) await settled();
  await scrollTo(1600);
  expect(xs()).toEqual(near([0, 30, 60]));
  for (const [children, expected] of [
    [items(4), [0, 20, 40, 60]],
    [items(4).reverse(), [0, 20, 40, 60]],
    [items(2, 1), [0, 60]],
  ] as const) {
    rerender(list(Scroll, timeline, children));
    await frames(3);
    expect(xs()).toEqual(near([...expected]));
  }
  byId('box').prepend(byId('box').lastElementChild!.cloneNode());
  await frames(3);
  expect(xs()).toEqual(near([0, 30, 60]));
});

test('a hidden match keeps its number, also in a stagger by time', async () => {
  const children = [<li key="hidden" hidden />, ...items(2)];
  const timeline = { from: { x: 0 }, to: { x: each([10, 20, 30]) }, stagger: 10 };
  for (const Scroll of [SparkScroll, Css.SparkScroll]) {
    const { unmount } = await mount(
      list(Scroll, timeline, children, { spark: { duration: 30, autoplay: true } }),
    );
    await expect.poll(() => xs().slice(1)).toEqual(near([20, 30]));
    unmount();
  }
});

test("each may list 'own', a skipped value and lengths that are relative to the element", async () => {
  const removeSheet = addSheet('li { opacity: 0.6 }');
  const timeline = {
    topBottom: { opacity: each(['own', 0, null]), x: each([0, '50%']) },
    topTop: { opacity: 1, x: 0 },
  };
  await mount(list(SparkScroll, timeline, items(3)));
  await scrollTo(1600);
  expect(matches().map(opacityOf)).toEqual(near([0.8, 0.5, 1], 2));
  expect(xs()).toEqual(near([0, 50, 0]));
  removeSheet();
  await expect.poll(() => opacityOf(matches()[0])).toBe(1);
});

test('spread blends colours by any name', async () => {
  await mount(list(SparkScroll, toOwn({ backgroundColor: spread('red', 'blue') }), items(3)));
  expect(matches().map((match) => getComputedStyle(match).backgroundColor)).toEqual([
    'rgb(255, 0, 0)',
    'rgb(128, 0, 128)',
    'rgb(0, 0, 255)',
  ]);
});

describe('in a text', () => {
  const text = (by: any, width: number, Text = SparkText) => (
    <Page>
      <Text.p
        id="box"
        by={by}
        style={{ width, font: '20px monospace' }}
        timeline={toOwn({ x: spread(0, 60) })}
      >
        aa bb cc dd
      </Text.p>
    </Page>
  );

  test.each([SparkText, Css.SparkText])('words are numbered: %#', async (Text) => {
    await mount(text('word', 500, Text));
    await settled();
    await scrollTo(1000);
    expect(xs(PIECES)).toEqual(near([0, 20, 40, 60]));
  });

  test('by line, the words of a line share their values, also after it wraps anew', async () => {
    const { rerender } = await mount(text('line', 70));
    expect(xs(PIECES)).toEqual(near([0, 0, 60, 60]));
    rerender(text('line', 30));
    await frames(3);
    expect(xs(PIECES)).toEqual(near([0, 20, 40, 60]));
  });
});

test('an equal timeline in a new render loads no keyframes', async () => {
  const instance = vi.fn(builtinAnimator.instance);
  const { SparkScroll: Scroll } = createSpark({ animator: { ...builtinAnimator, instance } });
  const ui = () =>
    list(Scroll, { '@media all': toOwn({ attr: { title: [each([1, random(2, 3)]), spring()] } }) });
  const { rerender } = await mount(ui());
  const load = vi.spyOn(instance.mock.results[0].value.actors[0], 'keyframe');
  rerender(ui());
  await frames();
  expect(load).not.toHaveBeenCalled();
});

test('under reduced motion, no match moves', async () => {
  await mount(
    list(SparkScroll, toOwn({ x: random(-200, 200) }), items(3), { spark: { reducedMotion: 'always' } }),
  );
  await scrollTo(1400);
  expect(xs()).toEqual([0, 0, 0]);
});

test('a spring overshoots, and comes to rest', async () => {
  const ease = spring({ bounce: 0.7 });
  await mount(list(SparkScroll, toOwn({ x: each([100, -100]) }, { ease }), items(2)));
  await scrollTo(1350);
  const left = 100 - 100 * parseEase(ease)!(150 / 800);
  expect(left).toBeLessThan(-10);
  expect(xs()).toEqual(near([left, -left], 0));
  await scrollTo(2000);
  expect(xs()).toEqual([0, 0]);
});

test('on the clock, the browser draws matches that all differ', async () => {
  const timeline = { from: { x: random(100, 200) }, to: 'own', ease: spring() };
  await mount(list(SparkScroll, timeline, items(20), { spark: { duration: 60_000, autoplay: true } }));
  await until(() => matches().every((match) => match.getAnimations().length === 1));
  expect(new Set(xs()).size).toBe(20);
});

describe('a mistake is reported once, by name, and hides nothing', () => {
  test.each<[any, string]>([
    [each([]), 'each() needs a list of one value or more'],
    [each([1, NaN]), 'each(): "opacity" cannot be NaN'],
    [each([1, 'bright']), 'each(): "opacity" cannot be "bright"'],
    [spread('own', 1), 'spread() cannot blend "own" and "1"'],
    [random('1px', '2px'), 'random(): "opacity" cannot be "1px"'],
  ])('%j', async (value, message) => {
    const { errors, SparkScroll: Scroll } = watched();
    await mount(list(Scroll, { topBottom: { opacity: 0 }, topTop: { opacity: value } }));
    await scrollTo(2100);
    expect(matches().map(opacityOf)).toEqual([1, 1, 1, 1, 1]);
    expect(errors).toEqual([expect.stringContaining(`"& li → topTop": ${message}`)]);
  });

  test('also as a whole keyframe', async () => {
    const { errors, SparkScroll: Scroll } = watched();
    await mount(list(Scroll, { topBottom: { opacity: 0 }, topTop: each([{ opacity: 1 }]) }));
    await scrollTo(2100);
    expect(matches().map(opacityOf)).toEqual([1, 1, 1, 1, 1]);
    expect(errors).toEqual([expect.stringContaining('each() gives one value, not a keyframe')]);
  });

  test('on /css, by the engine', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    await mount(list(Css.SparkScroll, { topBottom: { opacity: 0 }, topTop: { opacity: each([]) } }));
    await handedOver();
    await scrollTo(2100);
    expect(matches().map(opacityOf)).toEqual([1, 1, 1, 1, 1]);
    expect(String(error.mock.calls[0][0])).toContain('each() needs a list');
    if (HOISTS) expect(byId('box').dataset.sparkEngine).toBe('its each() has no values');
  });
});

test.runIf(HOISTS).each([
  ['random', random(0, 1), items(3), 'it has a value from random()'],
  ['mixed units', each([1, '2em']), items(3), 'not numbers of one unit'],
  ['over 64 matches', spread(0, 1), items(65), 'each() or spread()'],
])('/css hands %s to the engine, and says so', async (_, x, children, reason) => {
  await mount(list(Css.SparkScroll, toOwn({ x }), children));
  await handedOver();
  if (CSS.supports('animation-timeline', 'view()'))
    expect(byId('box').dataset.sparkEngine, reasons.join()).toContain(reason);
});
