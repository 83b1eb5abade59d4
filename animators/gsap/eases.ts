import { gsap } from 'gsap';
import { checkEase } from '../../src/keyframes/check-ease.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { parseEase } from '../../src/keyframes/ease.js';

/** A name that GSAP 1 knew, in GSAP 3's spelling. Any other comes back as it is. */
function fromGsap1(name: string): string {
  if (name === 'swing') return 'power1.inOut';
  if (/^((Linear|Power0)\.easeNone|easeNone(Linear|Power0))$/.test(name)) return 'none';
  if (/^(easeSlowMo|SlowMo(\.ease)?)$/.test(name)) return 'slow';
  if (/^(easeRoughEase|RoughEase(\.ease)?)$/.test(name)) return 'rough';
  return name.replace(/^ease(InOut|In|Out)Strong$/, 'Strong.ease$1');
}

/** Our names come first, so that a name means one curve whichever animator draws it. */
export function findEase(ease: unknown): EaseFunction | undefined {
  const common = parseEase(ease);
  if (common || typeof ease !== 'string') return common;
  try {
    const own = (gsap.parseEase(ease) ?? gsap.parseEase(fromGsap1(ease))) as EaseFunction | undefined;
    if (Number.isFinite(own?.(0.5))) return own;
  } catch {
    // GSAP throws on some malformed arguments. The caller reports the name as unknown.
  }
}

export function checkGsapEase(ease: unknown): string | undefined {
  if (findEase(ease)) return;
  if (typeof ease !== 'string') return checkEase(ease);
  if (!/^(slow|rough|expoScale)\b/.test(fromGsap1(ease))) return checkEase(ease);
  return `the ease "${ease}" needs GSAP's EasePack. Pass that to gsap.registerPlugin() before rendering.`;
}
