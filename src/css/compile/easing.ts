import { linear } from '../../keyframes/curves.js';
import type { EaseFunction } from '../../keyframes/ease-names.js';
import { parseEase } from '../../keyframes/ease.js';
import type { Property } from '../../keyframes/property.js';
import { clamp, trim, type Sample } from '../../keyframes/values.js';
import { NeedsEngine } from './needs-engine.js';

const NATIVE = /^(linear|ease(-in)?(-out)?|cubic-bezier\((?: ?-?\d*\.?\d+,){3} ?-?\d*\.?\d+\))$/;

/** The narrowest stretch of progress that is traced. A jump falls inside one. */
const FINEST = 2 ** -17;

const MAX_STOPS = 1000;

/** Uneven, so that no run of steps or ripples lines up with all of them. */
const PROBES = [0.003, 0.13, 0.29, 0.5, 0.67, 0.89, 0.997];

/** How far eased progress may be off before it shows in this segment. */
export function toleranceFor({ css, unit }: Property, from: Sample, to: Sample): number {
  if (typeof from !== 'number' || typeof to !== 'number') return 0.0002;
  // Angles and scales are magnified by the element's size, so they get little.
  const unseen = css === 'opacity' ? 0.002 : unit === 'px' ? 0.15 : unit === 'deg' ? 0.02 : 0.0004;
  return clamp(unseen / Math.abs(to - from), 0.00004, 0.002);
}

/** With its x handles at the thirds, a Bézier curve is any cubic: so are the quad, cubic and back eases. */
function asCubic(curve: EaseFunction): string | undefined {
  const [third, twoThirds] = [27 * curve(1 / 3) - 1, 27 * curve(2 / 3) - 8];
  const [first, second] = [(2 * third - twoThirds) / 18, (2 * twoThirds - third) / 18];
  const cubic: EaseFunction = (t) => 3 * t * (1 - t) * (first * (1 - t) + second * t) + t ** 3;
  if (PROBES.every((t) => Math.abs(cubic(t) - curve(t)) < 1e-6)) {
    return `cubic-bezier(.33333,${trim(first)},.66667,${trim(second)})`;
  }
}

/** Traces a curve as straight pieces, halving each until it is close enough. */
function asStops(curve: EaseFunction, tolerance: number): string {
  // The engine gives a key its own value, wherever the curve ends.
  const at: EaseFunction = (t) => (t % 1 ? curve(t) : t);
  const stops: number[] = [];
  const isStraight = (start: number, end: number): boolean =>
    PROBES.every(
      (t) => Math.abs(at(start) + (at(end) - at(start)) * t - at(start + (end - start) * t)) < tolerance,
    );
  const trace = (start: number, end: number): void => {
    if (stops.length > MAX_STOPS) throw new NeedsEngine('an ease is too intricate for CSS');
    if (end - start <= FINEST || isStraight(start, end)) {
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
  return `linear(0,${stops.map((t) => `${trim(at(t))} ${trim(t * 100)}%`).join()})`;
}

/** The CSS timing function for an ease name. */
export function easingOf(ease: string, tolerance: number): string {
  if (NATIVE.test(ease)) return ease;
  const curve = parseEase(ease) ?? linear;
  return asCubic(curve) ?? asStops(curve, tolerance);
}
