import { animate, eases } from 'animejs';
import type { Animator } from '../../src/keyframes/animator.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { engineAnimator } from '../shared/engine-animator.js';

const DURATION = 1000;

/** anime.js takes an unknown name for linear without a word, so names are checked here. */
function ownEase(text: string): string | undefined {
  const [, name = '', list] = /^(\w+)(?:\((.+)\))?$/.exec(text) ?? [];
  if (!Object.hasOwn(eases, name)) return;
  const takesArguments = /^(in|out|inOut|outIn)(Back|Elastic)?$/.test(name);
  if (!list || (takesArguments && list.split(',').every((part) => part.trim() && isFinite(+part))))
    return text;
}

function tween(ease: EaseFunction | string): EaseFunction {
  const state = { progress: 0 };
  const animation = animate(state, {
    progress: [0, 1],
    ease,
    duration: DURATION,
    // Never playing, it never joins the engine's frame loop.
    autoplay: false,
    // The page's own `engine.defaults` must not reach this tween.
    composition: 'none',
    delay: 0,
    loop: 0,
    reversed: false,
    playbackEase: 'linear',
    modifier: (value) => value,
  });
  return (progress) => {
    animation.seek(progress * DURATION, true);
    return state.progress;
  };
}

/** Tweens with anime.js 4, and knows its ease names (`outQuad`, `inOut(3)`) beside the common ones. */
export const animeAnimator: Animator = /* @__PURE__ */ engineAnimator({ ownEase, tween });
