import type { EaseFunction } from './ease-names.js';
import { clamp } from './values.js';

export const linear: EaseFunction = (t) => t;

/** The same curve run from the other end: turns an ease-in into its ease-out. */
export const mirror =
  (curve: EaseFunction): EaseFunction =>
  (t) =>
    1 - curve(1 - t);

/** An ease-in for the first half and its mirror for the second. */
export const bothEnds =
  (curve: EaseFunction): EaseFunction =>
  (t) =>
    t < 0.5 ? curve(t * 2) / 2 : 1 - curve(2 - t * 2) / 2;

export const power =
  (exponent: number): EaseFunction =>
  (t) =>
    t ** exponent;

export const sine: EaseFunction = (t) => 1 - Math.cos((t * Math.PI) / 2);

export const circ: EaseFunction = (t) => 1 - (1 - t * t) ** 0.5;

export const expo: EaseFunction = (t) => (t === 0 ? 0 : 1024 ** (t - 1));

/** GSAP bends the exponential so that it starts at 0 without a step. */
export const gsapExpo: EaseFunction = (t) => expo(t) * t + t ** 6 * (1 - t);

export const back =
  (overshoot: number = 1.70158): EaseFunction =>
  (t) =>
    t * t * (t + overshoot * (t - 1));

export function elastic(amplitude: number, period: number): EaseFunction {
  const height = Math.max(amplitude, 1);
  const speed = (2 * Math.PI * Math.min(amplitude, 1)) / period;
  return (t) => height * expo(t) * Math.sin(Math.asin(1 / height) + (t - 1) * speed);
}

export const shiftyElastic: EaseFunction = (t) => 1 + 4 ** (-8 * t) * Math.sin(6 * Math.PI * t);

/** A ball dropped at 0: four parabolas that meet the floor where x is 1, 2, 2.5 and 2.75. */
export const bounceOut: EaseFunction = (t) => {
  const x = t * 2.75;
  return Math.min(x ** 2, (x - 1.5) ** 2 + 3 / 4, (x - 2.25) ** 2 + 15 / 16, (x - 2.625) ** 2 + 63 / 64);
};

/** Bounces on the far side of the target. */
export const bouncePast: EaseFunction = (t) => (t * 2.75 < 1 ? bounceOut(t) : 2 - bounceOut(t));

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EaseFunction {
  const point = (s: number, a: number, b: number): number => 3 * s * (1 - s) * (a + (b - a) * s) + s ** 3;
  return (t) => {
    // x grows with s, so halving finds s; unlike Newton's method it is safe where the curve is vertical.
    let s = 0.5;
    for (let step = 0.25; step > 1e-8; step /= 2) s += point(s, x1, x2) < t ? step : -step;
    return point(s, y1, y2);
  };
}

/** The ends at which CSS `steps()` has a jump. */
export type Jump = 'start' | 'end' | 'both' | 'none';

export function steps(count: number, jump: Jump): EaseFunction {
  const jumpsAtStart = jump === 'start' || jump === 'both' ? 1 : 0;
  const jumpsAtEnd = jump === 'end' || jump === 'both' ? 1 : 0;
  const jumps = jumpsAtStart + (count - 1) + jumpsAtEnd;
  return (t) => clamp((jumpsAtStart + Math.floor(t * count + 1e-9)) / jumps, 0, 1);
}
