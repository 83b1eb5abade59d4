import { gsap } from 'gsap';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { engineEases, type EngineEases } from '../shared/engine-eases.js';
import { detachedTween } from './detached.js';

/** GSAP rounds what it writes to six decimals, too few for progress that is then scaled to a long distance. */
const SPAN = 1e6;

function ownEase(name: string): EaseFunction | undefined {
  try {
    const ease = gsap.parseEase(name) as EaseFunction | undefined;
    if (Number.isFinite(ease?.(0.5))) return ease;
  } catch {
    // GSAP throws on some malformed arguments. The caller reports the name as unknown.
  }
}

function tween(ease: EaseFunction): EaseFunction {
  const state = { progress: 0 };
  const animation = detachedTween(state, { progress: SPAN, ease });
  return (progress) => {
    // Unlike `progress()` and `seek()`, this does not wake the ticker.
    animation.render(progress, true, true);
    return state.progress / SPAN;
  };
}

export const eases: EngineEases = /* @__PURE__ */ engineEases({ ownEase, tween });
