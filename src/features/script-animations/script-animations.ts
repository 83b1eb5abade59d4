import { ANIMATION_ID } from '../../keyframes/animation-id.js';
import { listen } from '../../dom/listen.js';
import { unique } from '../../keyframes/values.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';

/** The page's `element.animate()` calls that are under way on a clock. CSS announces the end of its own by an event. */
function runningIn(root: Node): Animation[] {
  return ((root as Partial<DocumentOrShadowRoot>).getAnimations?.() ?? []).filter(
    (animation) =>
      !('animationName' in animation || 'transitionProperty' in animation) &&
      animation.id !== ANIMATION_ID &&
      animation.playState === 'running' &&
      typeof animation.currentTime === 'number',
  );
}

/**
 * What `element.animate()` shows on the way is neither an element's own style nor its place. So own styles are read
 * without such animations, and all that one has moved is measured again when it ends.
 */
export function scriptAnimations({ mounts, changes, disposables }: Engine): Feature {
  function onEnd(animation: Animation, target: Element): void {
    disposables.stop(animation);
    changes.noteRestyled(target);
    changes.measureAllLater();
    for (const mount of mounts.all()) if (target.contains(mount.element)) changes.dirty.add(mount);
  }

  return {
    beforeMeasure(elements, { jobs, frame }) {
      const restyled = new Set(jobs.flatMap(({ mount, restyles }) => (restyles ? mount.element : [])));
      const read = new Set([...elements, ...restyled]);
      for (const animation of unique([...read].map((element) => element.getRootNode())).flatMap(runningIn)) {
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
