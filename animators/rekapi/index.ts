import type { Animator } from '../../src/keyframes/animator.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { engineAnimator } from '../shared/engine-animator.js';
import { library } from './library.js';

/** Shifty's standard curves are common names. What the page added are the table's own members. */
function ownEase(name: string): EaseFunction | undefined {
  const eases = library.Actor.easing ?? library.Actor.formulas ?? {};
  const ease = Object.hasOwn(eases, name) && eases[name];
  if (typeof ease === 'function') return ease as EaseFunction;
}

function tween(ease: EaseFunction): EaseFunction {
  let eased = 0;
  const rekapi = new library.Rekapi();
  rekapi
    .addActor({ render: (_, state) => (eased = state.progress) })
    .keyframe(0, { progress: 0 })
    .keyframe(1, { progress: 1 }, { progress: ease });
  return (progress) => {
    rekapi.update(progress);
    return eased;
  };
}

/** Tweens with Rekapi 2, and knows the eases added to Shifty beside the common ones. */
export const rekapiAnimator: Animator = /* @__PURE__ */ engineAnimator({ ownEase, tween });
