import fc from 'fast-check';
import { useRef } from 'react';
import { SparkScroll, SparkText, useScrollProgress } from 'spark-scroll-react';
import { SparkScroll as Css, SparkText as CssText } from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { describe, expect, test } from 'vitest';
import { byId, frames, matrixOf, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, Page, watched } from '../../support/page.js';
import { all, one, opened, plotted, texts } from './panel.js';

const Gsap = createGsapSpark().SparkScroll;
const STYLE = { ...BOX, width: 300, fontSize: 20, opacity: 0.8, '--far': '70px' };

const App = ({ Box = SparkScroll.div, ...props }: any) => (
  <Page>
    <Box id="box" style={STYLE} {...props} />
    <SparkInspector />
  </Page>
);

async function inspect(props, position = 1400) {
  const result = await mount(<App {...props} />);
  await opened();
  await scrollTo(position);
  await frames();
  return result;
}

const style = () => getComputedStyle(byId('box'));
const numberIn = (text, index = 0) => +text.replace(/rgba?\(.*?\)/, '').match(/-?[\d.]+(e-?\d+)?/g)[index];

/** For each property, values to choose from and the way to read it off the element. */
const PROPERTIES = {
  opacity: [[0, 0.3, 1, 'own'], () => +style().opacity],
  y: [[40, -30, '50%', '2em', 'own'], () => matrixOf(byId('box')).f],
  width: [[100, '50%', '20em', '10vw', 'own'], () => parseFloat(style().width)],
  filter: [['blur(14px)', 'blur(0px)', 'blur(0.25em)'], () => numberIn(style().filter)],
  boxShadow: [['0 0 0px black', '0 0 20px black', '0 0 40px black'], () => numberIn(style().boxShadow, 2)],
} as const;

const timelines = fc
  .tuple(
    fc.subarray(Object.keys(PROPERTIES), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('linear', 'easeInQuad', 'easeOutBack', 'ease-in-out'),
  )
  .chain(([names, ease]) => {
    const keyframe = fc.record(
      Object.fromEntries(names.map((name) => [name, fc.constantFrom(...PROPERTIES[name][0])])),
    );
    return fc.record({ ease: fc.constant(ease), topBottom: keyframe, topCenter: keyframe, topTop: keyframe });
  });

test.each([
  ['the built-in animator', SparkScroll.div, 1],
  ['GSAP', Gsap.div, 2],
  ['/css', Css.div, 3],
])('with %s, the curve under the playhead is the computed style', async (_, Box, seed) => {
  const { rerender } = await inspect({ Box, timeline: FADE });
  for (const [index, timeline] of fc.sample(timelines, { seed, numRuns: 5 }).entries()) {
    rerender(<App key={index} Box={Box} timeline={{ ...timeline }} />);
    await opened();
    for (const position of [1290, 1750]) {
      await scrollTo(position);
      await expect
        .poll(
          () =>
            Object.keys(timeline.topTop).filter((name) => {
              const curve = plotted(name);
              return !curve || Math.abs(curve.value - PROPERTIES[name][1]()) > curve.span * 0.01 + 0.02;
            }),
          { message: JSON.stringify(timeline), timeout: 5000 },
        )
        .toEqual([]);
    }
  }
});

test.each([
  ['y', 40, 'own', 30],
  ['x', 'var(--far)', 0, 52.5],
  ['rotate', 0, '2turn', 180],
  ['scale', 2, 'own', 1.75],
  ['filter', 'blur(14px)', 'own', 10.5],
  ['filter', 'none', 'brightness(9)', 3],
  ['--n', 8, 0, 6],
  ['attr.data-n', 8, 0, 6],
])('%s from %s to %s is at %s after a quarter', async (name, from, to, value) => {
  await inspect({ timeline: { topBottom: { [name]: from }, topTop: { [name]: to } } });
  expect(plotted(name)!.value).toBeCloseTo(value, 0);
});

test("'own' on /css is the element's own, and reading it leaves the sheet drawing", async () => {
  await inspect({ Box: Css.div, timeline: { topBottom: { opacity: 0 }, topTop: 'own' } }, 1600);
  await expect.poll(() => plotted('opacity')!.value).toBeCloseTo(0.4, 2);
  await expect.poll(() => +style().opacity).toBeCloseTo(0.4, 2);
});

test('an ease that only the animator knows has its shape', async () => {
  await inspect(
    { Box: Gsap.div, timeline: { topBottom: { xPercent: 0 }, topTop: { xPercent: [100, 'power3.in'] } } },
    1600,
  );
  expect(plotted('xPercent')!.value).toBeCloseTo(300 / 16, 0);
});

test("a custom animator's values are plotted, and what it does not draw is not", async () => {
  const animator = {
    instance() {
      let element;
      return {
        addActor: ({ context }) => ((element = context), { keyframe() {}, removeAllKeyframes() {} }),
        update: (position) => (element.style.opacity = position < 1600 ? 0.9 : 0.1),
      };
    },
  };
  const timeline = { topBottom: { opacity: 0, depth: 0 }, topTop: { opacity: 1, depth: 1 } };
  await inspect({ Box: watched({ animator }).SparkScroll.div, timeline });
  expect([plotted('opacity')!.value, plotted('depth')]).toEqual([expect.closeTo(0.9, 2), undefined]);
});

test('what reduced motion holds still is flat', async () => {
  await inspect({
    timeline: { topBottom: { y: 80 }, topTop: { y: 20 } },
    spark: { reducedMotion: 'always' },
  });
  expect(plotted('y')).toEqual({ value: expect.closeTo(matrixOf(byId('box')).f, 1), span: 0 });
});

test('a colour has swatches, and a value of several numbers or of words has only labels', async () => {
  const timeline = {
    topBottom: { color: 'red', textShadow: '0 0 0 red', height: 'auto' },
    topTop: { color: 'blue', textShadow: '2px 9px 1px red', height: 200 },
  };
  await inspect({ timeline });
  expect(all('.property svg')).toEqual([]);
  expect(all('.property').map(({ classList }) => classList[2])).toEqual([
    'is-colors',
    'is-labels',
    'is-labels',
  ]);
  expect(one('.colors i').style.backgroundImage).toMatch(/rgb\(255, 0, 0\).*rgb\(0, 0, 255\)/);
});

test("a hook's values are plotted", async () => {
  function Counter() {
    const target = useRef<HTMLDivElement>(null);
    useScrollProgress({ target, timeline: { topBottom: { count: 100 }, topTop: { count: 0 } } });
    return <div ref={target} style={BOX} />;
  }
  await inspect({ Box: Counter });
  expect(plotted('count')!.value).toBeCloseTo(75, 0);
});

describe.each([
  ['the engine', SparkScroll.div, SparkText.h1],
  ['/css', Css.div, CssText.h1],
])('by time, on %s', (_, Box, Text) => {
  const time = () => expect.poll(() => texts('.status dl div').at(-1), { timeout: 5000 });

  test('the playhead of a text that has played rests on its last key', async () => {
    const timeline = { from: { opacity: 0, y: 40 }, to: 'own', stagger: 80 };
    await inspect({ Box: Text, timeline, spark: { duration: 300, autoplay: true }, children: 'One two' }, 0);
    await time().toMatch(/^plays by time\s*300 of 300 ms$/);
    await expect.poll(() => plotted('y')!.value, { timeout: 5000 }).toBeCloseTo(0, 1);
  });

  test('the playhead follows the clock there and back, while the page stands still', async () => {
    const timeline = { topBottom: { opacity: 0 }, topTop: { opacity: 1 }, ease: 'linear' };
    // So slow that a late frame, of which WebKit has many, puts the plot hardly behind.
    await inspect({ Box, timeline, spark: { duration: 30_000, trigger: 'topCenter' } });
    await time().toMatch(/time\s*0 of 30000 ms/);
    expect(plotted('opacity')!.value).toBeCloseTo(0, 2);

    await scrollTo(1650);
    const isInStep = (drawn = +style().opacity) =>
      drawn > 0.04 && Math.abs(plotted('opacity')!.value - drawn) < 0.02;
    await expect.poll(() => isInStep(), { timeout: 10_000, interval: 10 }).toBe(true);

    await scrollTo(1400);
    await expect
      .poll(() => texts('.status dl div').at(-1), { timeout: 15_000 })
      .toMatch(/time\s*0 of 30000 ms/);
  });
});
