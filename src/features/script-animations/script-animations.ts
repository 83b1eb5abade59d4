import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { animationsAround } from '../../dom/animations.js';
import { listen } from '../../dom/listen.js';
import { ANIMATION_ID } from '../../keyframes/animation-id.js';

/** Whether it is an `element.animate()` of the page's that is under way. CSS announces the end of its own by an event. */
const isRunningByScript = (animation: Animation): boolean =>
  !('animationName' in animation || 'transitionProperty' in animation) &&
  animation.id !== ANIMATION_ID &&
  animation.playState === 'running' &&
  typeof animation.currentTime === 'number';

function create({ mounts, changes, disposables }: Engine): FeatureHooks {
  function onEnd(animation: Animation, target: Element): void {
    disposables.stop(animation);
    changes.noteRestyled(target);
    changes.measureAllLater();
    for (const mount of mounts.all()) if (target.contains(mount.element)) changes.dirty.add(mount);
  }

  return {
    beforeRevert(scope, { frame }) {
      const restyled = new Set(scope.restyled);
      const read = new Set([...scope.elements, ...restyled]);
      for (const animation of animationsAround(read)) {
        if (!isRunningByScript(animation)) continue;
        const effect = animation.effect as KeyframeEffect;
        const { target } = effect;
        if (!target || effect.pseudoElement || !read.has(target)) continue;
        disposables.ensure(animation, () =>
          listen(animation, 'finish cancel', () => onEnd(animation, target)),
        );
        if (!restyled.has(target)) continue;
        // The animation keeps its time while it has no target.
        effect.target = null;
        frame.undos.push(() => void (effect.target = target));
      }
    },
  };
}

/**
 * What `element.animate()` shows on the way is neither an element's own style nor its place. So own styles are read
 * without such animations, and all that one has moved is measured again when it ends.
 */
export const scriptAnimations: Feature = {
  name: 'script-animations',
  create,
};
