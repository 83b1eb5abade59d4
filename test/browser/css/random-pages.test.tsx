import fc from 'fast-check';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { mount, opacity } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, RESETS, settled, showHtml, withFirstSheet } from './support.js';

// `agreement.test.tsx` draws timelines at random. This draws the page around them too.

collectReasons();

const CLASSES = {
  eased: 'animation-timing-function: ease-out',
  short: 'animation-duration: .3s',
  late: 'animation-delay: .15s',
  unfilled: 'animation-fill-mode: none',
  filled: 'animation-fill-mode: both',
  backwards: 'animation-direction: reverse',
  endless: 'animation-iteration-count: infinite',
  paused: 'animation-play-state: paused',
  smooth: 'transition: all .3s',
};
const UTILITIES = Object.entries(CLASSES).map(([name, declaration]) => `.${name} { ${declaration} }`);
const STATES = [
  '[data-state=open].glows { animation: glow 1ms both }',
  '[data-state=open] .group-glows { animation: glow 1ms both }',
];
const GLOW =
  '@keyframes glow { from, to { outline-offset: 7px } } :root { --warm: oklch(.6 .2 30); --gap: 30px }';

const VALUES = {
  y: [0, 40, '-50%', '2em', 'calc(10% + 5px)', 'var(--gap)'],
  rotate: [0, 45, '0.1turn'],
  transform: ['none', 'scale(.5)', 'scale(1.2)', 'translateX(20px) rotate(10deg)'],
  color: ['red', '#08f8', 'hsl(100 50% 50%)', 'transparent', 'oklch(.8 .1 200)', 'var(--warm)'],
  backgroundColor: ['black', 'rgb(10 200 30 / .5)', 'lab(50 40 20)', 'currentcolor'],
  backgroundImage: ['linear-gradient(0deg, red, blue)', 'linear-gradient(90deg, lime, black)'],
  filter: ['none', 'blur(8px)', 'blur(2px) brightness(2)', 'brightness(.5)'],
  clipPath: ['inset(0px)', 'inset(10px 20px)', 'circle(20px)', 'circle(50px)'],
  boxShadow: ['none', '0 0 0 black', '0 8px 16px 2px #0008', '0 0 4px red'],
  borderRadius: [0, 12, '1em'],
  visibility: ['visible', 'hidden'],
};

const KEYS = [
  ['topBottom', 'topCenter', 'bottomTop'],
  ['from', '40%', 'to'],
  ['topTop', 'bottomBottom'],
  ['topBottom', 'bottomBottom', 'bottomTop'],
  ['400', '1500', '2600'],
];

const timelines = fc
  .tuple(fc.constantFrom(...KEYS), fc.subarray(Object.keys(VALUES), { maxLength: 2 }))
  .chain(([keys, names]) => {
    const members = Object.fromEntries(names.map((name) => [name, fc.constantFrom(...VALUES[name])]));
    const keyframe = fc.record({ opacity: fc.constantFrom(0, 0.5, 1), ...members });
    return fc.record(Object.fromEntries(keys.map((key) => [key, keyframe])));
  });

const scenes = fc.record({
  timeline: timelines,
  classes: fc.subarray([...Object.keys(CLASSES), 'glows', 'group-glows'], { maxLength: 3 }),
  overflow: fc.constantFrom('visible', 'visible', 'visible', 'clip', 'hidden'),
  height: fc.constantFrom(1, 33.25, 200, 800, 1777),
  at: fc.integer({ min: 500, max: 2200 }),
});

const pageOf = (kit: any, name: string, sample: any[], state?: string) => (
  <div style={{ position: 'absolute', top: 0, width: 1000, height: 5000, overflow: 'clip' }}>
    {sample.map(({ timeline, classes, overflow, height, at }, index) => (
      <div
        key={index}
        data-state={state}
        style={{ position: 'absolute', top: at, left: 400, width: 120, overflow }}
      >
        <kit.SparkScroll
          id={name + index}
          // The yardstick gets only the classes that should make a difference.
          className={classes.filter((each) => kit === Css || !(each in CLASSES)).join(' ')}
          data-state={state}
          style={{ height }}
          timeline={timeline}
        />
      </div>
    ))}
  </div>
);

const NUMBER = /-?[\d.]+(?:e[+-]?\d+)?/g;

/** One spelling for values that look the same. */
function spell(name: string, value: string) {
  if (name === 'transform') return `${new DOMMatrix(value)}`;
  if (name === 'boxShadow') return value.replace(/^rgba\(0, 0, 0, 0\)( 0px){4}( inset)?$/, 'none');
  if (!/color/i.test(name)) return value;
  const probe = document.head.appendChild(document.createElement('meta'));
  probe.style.color = `color-mix(in srgb, ${value}, ${value})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** The same words, and numbers that differ by no more than rounding does. */
function isAlike(name: string, a: string, b: string) {
  if (a === b) return true;
  const texts = [a, b].map((value) => spell(name, value));
  const [ours, theirs] = texts.map((text) => (text.match(NUMBER) ?? []).map(Number));
  const tolerance = /opacity|color/i.test(name) ? 0.006 : name === 'boxShadow' ? 1.5 : 0.2;
  return (
    texts[0].replace(NUMBER, '') === texts[1].replace(NUMBER, '') &&
    ours.every((number, index) => Math.abs(number - theirs[index]) <= tolerance)
  );
}

function drawPage(seed: number) {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const inLayer = (css: string, isLayered: number) => (isLayered ? `@layer utilities { ${css} }` : css);
  const reset = seed > 2 ? fc.sample(fc.constantFrom(...RESETS), { seed, numRuns: 1 })[0] : '';
  withFirstSheet(GLOW + reset + inLayer(UTILITIES.join(''), seed & 1) + inLayer(STATES.join(''), seed & 2));
  return {
    reset,
    sample: fc.sample(scenes, { seed, numRuns: 30, unbiased: true }),
    positions: fc.sample(fc.integer({ min: 1, max: 4200 }), { seed, numRuns: 10, unbiased: true }),
  };
}

const SEEDS = [1, 2, 3, 4, 5];
const READ = ['opacity', 'outlineOffset', ...Object.keys(VALUES).slice(2)];

test.each(SEEDS)('with script, the two entry points agree, seed %i', { timeout: 120_000 }, async (seed) => {
  const { reset, sample, positions } = drawPage(seed);
  const ui = (state?: string) => (
    <>
      {pageOf(Css, 'css', sample, state)}
      {pageOf(Main, 'main', sample, state)}
    </>
  );
  const { rerender } = await mount(ui());
  await settled();
  const compiled = sample.filter((_, index) => !byEngine(`css${index}`));
  expect(compiled.length).toBeGreaterThanOrEqual(COMPILES && !reset ? 8 : 0);

  const faults = new Map();
  for (const [turn, position] of positions.entries()) {
    if (turn === 5) rerender(ui('open'));
    await scrollTo(position);
    await frames(turn < 5 ? 1 : 6);
    if (turn >= 5) await settled();
    sample.forEach((scene, index) => {
      const [ours, main] = ['css', 'main'].map((name) => getComputedStyle(byId(name + index)));
      // A change of state is looked into once the element is in view.
      const { top, bottom } = byId(`css${index}`).getBoundingClientRect();
      const isInView = top < 750 && bottom > 50;
      // Outside a layer, a utility rightly retimes a layered animation of the page's. The yardstick lacks the utilities.
      const isRetimed = seed % 4 === 2 && scene.classes.some((each) => each in CLASSES);
      const names = READ.filter((name) => name !== 'outlineOffset' || (isInView && !isRetimed));
      for (const name of names.filter((name) => !isAlike(name, ours[name], main[name])))
        faults.set(
          index,
          JSON.stringify({ position, name, ours: ours[name], main: main[name], reset, ...scene }),
        );
    });
  }
  expect([...faults.values()]).toEqual([]);
});

test.each(SEEDS)('with no script, an element is exact or shown whole, seed %i', async (seed) => {
  const { reset, sample, positions } = drawPage(seed);
  // Only script can tell the order of these keys, and number keys hold position 0 for a while.
  const plain = sample.filter(({ timeline }) => !timeline.bottomBottom && !timeline[400]);
  await showHtml(pageOf(Css, 'css', plain));
  await mount(pageOf(Main, 'main', plain));
  const faults = new Map();
  for (const position of positions) {
    await scrollTo(position);
    plain.forEach((scene, index) => {
      const [ours, main] = [opacity(`css${index}`), opacity(`main${index}`)];
      if (ours < 1 && Math.abs(ours - main) > 0.005)
        faults.set(index, JSON.stringify({ position, ours, main, reset, ...scene }));
    });
  }
  expect([...faults.values()]).toEqual([]);
});
