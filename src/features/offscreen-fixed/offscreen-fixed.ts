import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Undo } from '../../dom/listen.js';
import { scriptAnimations } from '../script-animations/script-animations.js';

function create({ changes, disposables }: Engine): FeatureHooks {
  const watched = new Map<Mount, Element>();
  let observer: IntersectionObserver | undefined;

  function onCrossing(entries: IntersectionObserverEntry[]): void {
    const arrived = new Set(entries.filter((entry) => entry.isIntersecting).map((entry) => entry.target));
    watched.forEach((anchor, mount) => arrived.has(anchor) && changes.markDirty(mount));
  }

  function startObserver(): Undo {
    // Without the margin, a drawer that only touches the edge counts as on the screen. Without the root, Firefox goes
    // by the top window when the page is in an iframe.
    observer = new IntersectionObserver(onCrossing, { root: document, rootMargin: '-1px' });
    return () => {
      observer?.disconnect();
      watched.clear();
    };
  }

  function watch(mount: Mount, anchor: Element): void {
    disposables.ensure(startObserver, startObserver);
    watched.set(mount, anchor);
    observer?.observe(anchor);
  }

  function unwatch(mount: Mount): void {
    if (watched.delete(mount) && !watched.size) disposables.stop(startObserver);
  }

  return {
    located({ mount, anchor, placement }, { boxes }) {
      const isOffscreen = !!placement?.scroller.view && (placement.entry >= 0 || placement.exit <= 0);
      const waits =
        isOffscreen && mount.plan.readsAnchor && mount.item.config.watchesLayout && boxes.isFixed(anchor);
      if (waits && 'IntersectionObserver' in globalThis) watch(mount, anchor);
      else unwatch(mount);
    },
    unplaced: unwatch,
  };
}

/**
 * An anchor in a fixed drawer that is off the screen is measured again when it enters. `element.animate()` can bring it
 * there with no change to the DOM, no new size and no event.
 */
export const offscreenFixed: Feature = {
  name: 'offscreen-fixed',
  // The drawer is still moving when it enters. This measures it again where it stops.
  requires: [scriptAnimations],
  isUsedBy: ({ readsAnchor }) => readsAnchor,
  create,
};
