import fc from 'fast-check';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { byId, frames, opacityOf, scrollTo } from '../../support/frames.js';
import { mount } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, settled } from './support.js';

const reasons = collectReasons();

const EASES = [
  ...easeNames(),
  'steps(3)',
  'steps(4, jump-both)',
  'cubic-bezier(.2, 1.4, .6, 1)',
  'linear(0, .8 30%, 1)',
];
const between = (min: number, max: number, step = 1) =>
  fc.integer({ min: min / step, max: max / step }).map((n) => n * step);

const VALUES = {
  opacity: between(0, 1, 0.125),
  x: between(-200, 200),
  y: fc.oneof(
    between(-200, 200),
    between(-50, 50).map((share) => `${share}%`),
  ),
  rotate: between(-90, 90),
  scale: between(0.25, 1.5, 0.125),
  scaleX: between(0.25, 1.5, 0.125),
  skewX: between(-20, 20),
  rotateY: between(-60, 60),
};

/** Each list is in order on any page, but for the last, where the order depends on sizes. */
const KEYS = [
  [
    'topBottom-150',
    'topBottom',
    'topBottom+100',
    'topCenter',
    'centerCenter',
    'bottomCenter',
    'bottomTop',
    'bottomTop+20vh',
  ],
  ['topBottom+2rem', 'topCenter-10vh', 'topTop', 'topTop+25%', 'centerTop', 'bottomTop+5vw'],
  ['topBottom', 'centerBottom', 'bottomBottom', 'bottomCenter+10svh', 'bottomTop'],
  ['-300', '0', '700', '1500', '2600.5', '9000'],
  ['scrollEnd-1500', 'scrollEnd-50vh', 'scrollEnd'],
  ['scrollStart', 'scrollEnd'],
  ['-10%', 'from', '20%', '45%', '80%', 'to'],
  ['topBottom', 'bottomBottom', 'centerCenter', 'topTop', '1800'],
];
const RANGES = [undefined, undefined, ['topCenter', 'bottomTop'], [500, 3000], ['scrollStart', 'scrollEnd']];

const ease = fc.option(fc.constantFrom(...EASES), { nil: undefined, freq: 3 });

const timelines = fc
  .tuple(
    fc
      .constantFrom(...KEYS)
      .chain((keys) => fc.shuffledSubarray(keys, { minLength: 2, maxLength: Math.min(keys.length, 4) })),
    fc.subarray(Object.keys(VALUES), { minLength: 1, maxLength: 4 }),
  )
  .chain(([keys, names]) => {
    const member = (name: string) =>
      fc.option(fc.oneof(VALUES[name], fc.tuple(VALUES[name], ease)), { freq: 6 });
    const keyframe = fc.record({ ease, ...Object.fromEntries(names.map((name) => [name, member(name)])) });
    return fc.record({ ease, ...Object.fromEntries(keys.map((key) => [key, keyframe])) });
  });

const scenes = fc.record({
  timeline: timelines,
  range: fc.constantFrom(...RANGES),
  around: fc.constantFrom('nothing', 'nothing', 'proxy', 'pin'),
  at: between(900, 2200),
  anchorHeight: fc.constantFrom(60, 300, 1100),
  top: fc.constantFrom(0, 70),
});

function Scene({ kit, id, timeline, range, around, at, anchorHeight, top }: any) {
  const { SparkScroll, SparkProxy, SparkPin } = kit;
  const usesRange = Object.keys(timeline).some((key) => /^(-?\d+%|from|to)$/.test(key));
  const height = around === 'nothing' ? anchorHeight : 100;
  const box = (
    <SparkScroll
      id={id}
      timeline={timeline}
      spark={{ range: usesRange ? range : undefined }}
      proxy={around === 'proxy' ? id : undefined}
      style={{ height }}
    />
  );
  return (
    <div style={{ position: 'absolute', top: at, left: 400, width: 120 }}>
      {around === 'nothing' && box}
      {around === 'proxy' && (
        <SparkProxy proxyId={id} style={{ paddingTop: 40, height: anchorHeight }}>
          {box}
        </SparkProxy>
      )}
      {around === 'pin' && (
        <SparkPin length={anchorHeight + 400} top={top}>
          {box}
        </SparkPin>
      )}
    </div>
  );
}

function differences(index: number) {
  const [ours, main] = [byId(`css-${index}`), byId(`main-${index}`)];
  const [a, b] = [ours.getBoundingClientRect(), main.getBoundingClientRect()];
  return {
    px: Math.max(...['left', 'top', 'right', 'bottom'].map((side) => Math.abs(a[side] - b[side]))),
    opacity: Math.abs(opacityOf(ours) - opacityOf(main)),
  };
}

test.each([1, 2, 3])(
  'random timelines agree with the main entry, seed %i',
  { timeout: 120_000 },
  async (seed) => {
    // Some keys cannot be reached, which the engine warns of.
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const error = vi.spyOn(console, 'error');
    const sample = fc.sample(scenes, { seed, numRuns: 60, unbiased: true });
    await mount(
      <div style={{ position: 'relative', height: 5000, overflow: 'clip' }}>
        {sample.flatMap((scene, index) => [
          <Scene key={`css-${index}`} id={`css-${index}`} kit={Css} {...scene} />,
          <Scene key={`main-${index}`} id={`main-${index}`} kit={Main} {...scene} />,
        ])}
      </div>,
    );
    await settled();

    const faults = new Map();
    for (const position of [0, ...fc.sample(between(1, 4199), { seed, numRuns: 24, unbiased: true }), 4200]) {
      await scrollTo(position);
      // What had been released is animated anew, which takes WebKit a frame more.
      await frames(1);
      sample.forEach((scene, index) => {
        const { px, opacity } = differences(index);
        if (!(px <= 0.5 && opacity <= 0.005))
          faults.set(index, JSON.stringify({ position, px, opacity, ...scene }));
      });
    }
    expect([...faults.values()]).toEqual([]);
    expect(error).not.toHaveBeenCalled();

    const compiled = sample.filter(
      (_, index) => byId(`css-${index}`).dataset.spark && !byEngine(`css-${index}`),
    );
    expect(compiled.length, reasons.join('\n')).toBeGreaterThanOrEqual(COMPILES ? 42 : 0);
  },
);
