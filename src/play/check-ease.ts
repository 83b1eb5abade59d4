import { bothEnds } from '../keyframes/curves.js';
import { parseEase } from '../keyframes/ease.js';
import type { EaseFunction } from '../keyframes/ease-names.js';
import type { Report } from './report.js';

/** anime.js's `easeOutInQuad` and its kin: the ease-out for the first half, and the ease-in for the second. */
function parseOutIn(ease: unknown): EaseFunction | undefined {
  const easeOut = typeof ease === 'string' && parseEase(ease.replace(/^easeOutIn\B/i, 'easeOut'));
  return easeOut ? bothEnds(easeOut) : undefined;
}

/** The curve of an ease, or undefined. An unknown one is reported. */
export function checkEase(report: Report, ease: unknown): EaseFunction | undefined {
  if (ease !== undefined) return parseEase(ease) ?? parseOutIn(ease) ?? report('ease', ease);
}
