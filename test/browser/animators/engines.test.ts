import { animate, eases, engine } from 'animejs';
import { setBezierFunction } from 'shifty';
import { expect, test } from 'vitest';
import { animeAnimator } from '../../../animators/anime/index.js';
import { rekapiAnimator } from '../../../animators/rekapi/index.js';
import { until } from '../../support/frames.js';
import { drive } from './harness.js';

const xAt30 = (animator, ease) =>
  drive(animator, [
    [0, { x: 0 }],
    [100, { x: 1000 }, ease],
  ]).matrixAt(30).e;

test.each([
  ['outQuad', eases.outQuad],
  ['outInSine', eases.outInSine],
  ['inOut', eases.inOut()],
  ['inOut(3)', eases.inOut(3)],
  ['outElastic(1.5, .4)', eases.outElastic(1.5, 0.4)],
])('anime.js draws its ease %s', (name, curve) => {
  expect(animeAnimator.checkEase!(name)).toBeUndefined();
  expect(xAt30(animeAnimator, name)).toBeCloseTo(curve(0.3) * 1000, 2);
});

test("anime.js's engine sleeps for us, and still runs the page's animations", async () => {
  xAt30(animeAnimator, (t) => t);
  expect(engine.reqId).toBe(0);
  const state = { value: 0 };
  animate(state, { value: 1, duration: 30 });
  xAt30(animeAnimator, (t) => t);
  await until(() => state.value === 1);
  await until(() => !engine.reqId);
});

test("the page's anime.js settings do not reach our tweens", () => {
  const defaults = { ...engine.defaults };
  engine.timeUnit = 's';
  Object.assign(engine.defaults, {
    delay: 200,
    loop: 2,
    reversed: true,
    playbackEase: 'in',
    modifier: Math.round,
  });
  const x = xAt30(animeAnimator, (t) => t);
  engine.timeUnit = 'ms';
  Object.assign(engine.defaults, defaults);
  expect(x).toBe(300);
});

test('Rekapi draws an ease added to Shifty', () => {
  expect(rekapiAnimator.checkEase!('added')).toContain('unknown ease');
  const curve = setBezierFunction('added', 0.1, 0.9, 0.2, 1);
  expect(rekapiAnimator.checkEase!('added')).toBeUndefined();
  expect(xAt30(rekapiAnimator, 'added')).toBeCloseTo(curve(0.3) * 1000, 2);
});
