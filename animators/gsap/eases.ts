import { gsap } from 'gsap';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { parseEase } from '../../src/keyframes/ease.js';

/** Our names come first, so that a name means one curve whichever animator draws it. */
export function findEase(ease: unknown): EaseFunction | undefined {
  const common = parseEase(ease);
  if (common || typeof ease !== 'string') return common;
  try {
    const own = gsap.parseEase(ease) as EaseFunction | undefined;
    if (Number.isFinite(own?.(0.5))) return own;
  } catch {
    // GSAP throws on some malformed arguments. The caller reports the name as unknown.
  }
}
