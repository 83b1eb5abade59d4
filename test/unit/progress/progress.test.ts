import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inScrollOrder, takeCrossings, takeRatio } from '../../../src/core/progress/crossings.js';

import { toKeys } from '../../../src/core/progress/keys.js';
import { createProgress, followScroll } from '../../../src/core/progress/progress.js';
import { play } from '../../../src/features/timed/play.js';
import { advance, motionAt } from '../../../src/features/tweens/motion.js';
import { snapTarget } from '../../../src/features/snap/snap-target.js';

const course = (...positions: number[]) => ({ ...toKeys(positions), exit: 2200 });
const FADE = course(1200, 2000);
const at = (position: number) => ({ position, maxScroll: 4200, velocity: 0 });
const position = fc.integer({ min: 0, max: 4200 });

describe('the drawn position', () => {
  test('that was far past its keys plays back in its duration, once it is given one', () => {
    const progress = createProgress();
    followScroll(progress, FADE, at(4000), false);
    play(progress, FADE, at(0), { duration: 100 }, 0);
    advance(progress, 50);
    expect(progress.position).toBeCloseTo(1600);
  });

  test('with once is the furthest so far', () => {
    fc.assert(
      fc.property(fc.array(position, { minLength: 1 }), (way) => {
        const progress = createProgress();
        for (const stop of way) followScroll(progress, FADE, at(stop), true);
        expect(progress.position).toBe(Math.max(...way));
      }),
      { seed: 1 },
    );
  });

  test('with once keeps its place among keys that move', () => {
    const progress = createProgress();
    followScroll(progress, FADE, at(1600), true);
    followScroll(progress, course(3000, 3400), at(0), true);
    expect(progress.position).toBe(3200);
  });

  test('passes a key at the far end, which scrolling cannot', () => {
    const progress = createProgress();
    followScroll(progress, course(4000, 4200), at(4200), false);
    expect(progress.position).toBeGreaterThan(4200);
  });

  test('with duration waits for the delay, and then moves evenly, also while its keys move', () => {
    const options = { duration: 400, delay: 100 };
    const progress = createProgress();
    play(progress, FADE, at(1300), options, 0);
    advance(progress, 100);
    expect(progress.position).toBe(1200);
    play(progress, course(1250, 2050), at(1300), options, 200);
    advance(progress, 300);
    expect(progress.position).toBeCloseTo(1650);
    advance(progress, 501);
    expect([progress.tween, progress.velocity]).toEqual([undefined, 0]);
  });
});

test.each([
  ['swings', 4],
  ['is critically damped', 20],
  ['creeps', 60],
])('a spring that %s agrees with its equation, integrated in small steps', (_, damping) => {
  const tween = {
    from: 0,
    to: 500,
    begin: 0,
    isLinear: false,
    velocity: -300,
    pace: { stiffness: 200, damping: damping * 2, mass: 2 },
  };
  let [place, speed] = [0, -300];
  for (let step = 1; step <= 50_000; step++) {
    speed += ((200 * (500 - place) - damping * 2 * speed) / 2) * 1e-5;
    place += speed * 1e-5;
    if (step % 10_000) continue;
    expect(motionAt(tween, step / 100)).toEqual({
      position: expect.closeTo(place, 0),
      velocity: expect.closeTo(speed, 0),
    });
  }
  expect(motionAt(tween, 60_000)).toEqual({ position: 500, velocity: 0, isFinished: true });
});

test('the crossings of a key alternate, come in the order of scrolling, and the ratio stays within 0 and 1', () => {
  const keys = course(2000, 1200, 1600);
  const frames: any = keys.positions.map((key) => ({ key: `${key}`, path: [], actions: ['onDown'] }));
  fc.assert(
    fc.property(fc.array(position), (way) => {
      const progress = createProgress();
      let before = 0;
      for (const stop of way) {
        followScroll(progress, keys, at(stop), false);
        const met = [1200, 1600, 2000].filter((key) => before > key !== stop > key);
        const crossed = inScrollOrder(takeCrossings(progress, keys, frames) ?? []);
        expect(crossed.map(({ direction, position }) => [direction, position])).toEqual(
          stop > before ? met.map((key) => ['down', key]) : met.reverse().map((key) => ['up', key]),
        );
        takeRatio(progress, keys);
        expect(progress.ratio).toBe(Math.min(Math.max((stop - 1200) / 800, 0), 1));
        before = stop;
      }
    }),
    { seed: 2 },
  );
});

test.each([
  [1239, 1200, 1200],
  [1240, 1200, 2000],
  [1960, 2000, 1200],
  [1500, 0, 1200],
])('a gesture that ends at %d, from %d, snaps to %d', (end, origin, key) => {
  expect(snapTarget([1200, 2000], end, origin)).toBe(key);
});
