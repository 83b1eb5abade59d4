import { asCubicBezier, asLinearStops } from '../../keyframes/css-easing.js';
import { linear } from '../../keyframes/curves.js';
import { parseEase } from '../../keyframes/ease.js';
import type { Property } from '../../keyframes/property.js';
import { clamp, type Sample } from '../../keyframes/values.js';
import { NeedsEngine } from './needs-engine.js';

const NATIVE = /^(linear|ease(-in)?(-out)?|cubic-bezier\((?: ?-?\d*\.?\d+,){3} ?-?\d*\.?\d+\))$/;

/** How far eased progress may be off before it shows in this segment. */
export function toleranceFor({ css, unit }: Property, from: Sample, to: Sample): number {
  if (typeof from !== 'number' || typeof to !== 'number') return 0.0002;
  // Angles and scales are magnified by the element's size, so they get little.
  const unseen = css === 'opacity' ? 0.002 : unit === 'px' ? 0.15 : unit === 'deg' ? 0.02 : 0.0004;
  return clamp(unseen / Math.abs(to - from), 0.00004, 0.002);
}

/** The CSS timing function for an ease name. */
export function easingOf(ease: string, tolerance: number): string {
  if (NATIVE.test(ease)) return ease;
  const curve = parseEase(ease) ?? linear;
  const easing = asCubicBezier(curve) ?? asLinearStops(curve, tolerance)?.easing;
  if (!easing) throw new NeedsEngine('an ease is too intricate for CSS');
  return easing;
}
