import type { EaseFunction } from './ease-names.js';
import { trim } from './values.js';

// An ease as a CSS timing function, for style sheets and for native animations.

/** The narrowest stretch of progress that is traced. A jump falls inside one. */
const FINEST = 2 ** -17;

const MAX_STOPS = 1000;

/** Uneven, so that no run of steps or ripples lines up with all of them. */
const PROBES = [0.003, 0.13, 0.29, 0.5, 0.67, 0.89, 0.997];

/** With its x handles at the thirds, a Bézier curve is any cubic: so are the quad, cubic and back eases. */
export function asCubicBezier(curve: EaseFunction): string | undefined {
  const [third, twoThirds] = [27 * curve(1 / 3) - 1, 27 * curve(2 / 3) - 8];
  const [first, second] = [(2 * third - twoThirds) / 18, (2 * twoThirds - third) / 18];
  const cubic: EaseFunction = (t) => 3 * t * (1 - t) * (first * (1 - t) + second * t) + t ** 3;
  if (PROBES.every((t) => Math.abs(cubic(t) - curve(t)) < 1e-6)) {
    return `cubic-bezier(.33333,${trim(first)},.66667,${trim(second)})`;
  }
}

export interface LinearStops {
  /** A `linear()`. */
  easing: string;
  /** Whether the curve has a step, which is then a very steep line. */
  hasJump: boolean;
}

/** Traces a curve as straight pieces, halving each until it is close enough. Undefined if that takes too many. */
export function asLinearStops(curve: EaseFunction, tolerance: number): LinearStops | undefined {
  // The engine gives a key its own value, wherever the curve ends.
  const at: EaseFunction = (t) => (t % 1 ? curve(t) : t);
  const stops: number[] = [];
  let hasJump = false;
  const isStraight = (start: number, end: number): boolean =>
    PROBES.every(
      (t) => Math.abs(at(start) + (at(end) - at(start)) * t - at(start + (end - start) * t)) < tolerance,
    );
  const trace = (start: number, end: number): void => {
    if (stops.length > MAX_STOPS) return;
    const isDone = isStraight(start, end);
    if (isDone || end - start <= FINEST) {
      hasJump ||= !isDone;
      // Halving leaves a flat stretch in pieces, and one will do.
      const [before = NaN, last = NaN] = stops.slice(-2);
      if (at(before) === at(last) && at(last) === at(end)) stops.pop();
      stops.push(end);
    } else {
      trace(start, (start + end) / 2);
      trace((start + end) / 2, end);
    }
  };
  trace(0, 1);
  if (stops.at(-1) !== 1) return;
  return { easing: `linear(0,${stops.map((t) => `${trim(at(t))} ${trim(t * 100)}%`).join()})`, hasJump };
}
