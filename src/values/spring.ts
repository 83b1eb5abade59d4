import type { EaseFunction } from '../keyframes/ease-names.js';

export interface SpringOptions {
  /** From 0, which comes to rest without passing its target, to 1, which swings many times. Default 0.3. */
  bounce?: number;
}

/** The damping ratio at a `bounce` of 1. With none at all, the spring would never come to rest. */
const LEAST_DAMPING = 0.1;

/** The ease ends once the spring stays this near its target, as a share of the whole way. */
const AT_REST = 0.001;

/** How far the straight lines between the stops may be from the curve. */
const TOLERANCE = 0.002;

/** The stops lie on a grid of this many steps. */
const STEPS = 1000;

/** How far a spring that is let go at time 0 still is from its target, from 1 down to 0. */
function distanceAt(time: number, damping: number): number {
  const frequency = Math.sqrt(1 - damping ** 2);
  const sine = frequency ? Math.sin(frequency * time) / frequency : time;
  return Math.exp(-damping * time) * (Math.cos(frequency * time) + damping * sine);
}

/** The whole motion, squeezed into the progress from 0 to 1. */
function springCurve(damping: number): EaseFunction {
  // From a time at which any spring is at rest, back to the last at which this one is not.
  let duration = 10 / damping;
  while (Math.abs(distanceAt(duration, damping)) < AT_REST) duration *= 0.995;
  const left = distanceAt(duration, damping);
  return (progress) => 1 - distanceAt(progress * duration, damping) + progress * left;
}

/** The stops of `linear()` after `start` and up to `end`. Where the curve is straighter, they lie further apart. */
function stopsBetween(curve: EaseFunction, start: number, end: number): string[] {
  const at = (step: number): number => curve(step / STEPS);
  const isOnLine = (t: number): boolean =>
    Math.abs(at(start) + (at(end) - at(start)) * t - at(start + (end - start) * t)) < TOLERANCE;
  // Uneven, so that they cannot all fall where a swing crosses the line.
  if (end - start === 1 || [0.17, 0.31, 0.5, 0.73, 0.89].every(isOnLine))
    return [`${+at(end).toFixed(4)} ${(end * 100) / STEPS}%`];
  const middle = Math.round((start + end) / 2);
  return [...stopsBetween(curve, start, middle), ...stopsBetween(curve, middle, end)];
}

/** It is mostly called in a render, with one of a few values. */
const known = /* @__PURE__ */ new Map<number, string>();
const MAX_KNOWN = 50;

/** An ease that moves like a spring, as a CSS `linear()` string. It comes to rest at the keyframe that has it. */
export function spring({ bounce = 0.3, ...others }: SpringOptions = {}): string {
  // `checkEase` has such a text reported, with the key and the element. The segment is then linear.
  const [other] = Object.keys(others);
  if (other) return `spring() has no option ${other}, only bounce.`;
  if (typeof bounce !== 'number' || !(bounce >= 0 && bounce <= 1))
    return `spring() takes a bounce from 0 to 1, not ${String(bounce)}.`;

  if (!known.has(bounce)) {
    if (known.size >= MAX_KNOWN) known.clear();
    const curve = springCurve(1 - bounce * (1 - LEAST_DAMPING));
    known.set(bounce, `linear(0, ${stopsBetween(curve, 0, STEPS).join(', ')})`);
  }
  return known.get(bounce)!;
}
