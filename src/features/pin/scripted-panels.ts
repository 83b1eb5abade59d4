import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { letsUserScroll, overflowOf, windowOf } from '../../core/measure/axis.js';
import { perMeasurement } from '../../core/measure/measurement.js';
import { memoize } from '../../core/measure/memoize.js';
import { listen } from '../../dom/listen.js';
import { scrollContainerOf } from '../../dom/scroll-container.js';
import { isAnyInPin } from './find-pin.js';
import { pinOf } from './is-pinned.js';

function create({ trackers, invalidate }: Engine): FeatureHooks {
  /** Those that could be scrolled, and have not been yet. */
  const unscrolled = new WeakSet<EventTarget>();

  function panelAround(pin: Element): Element | undefined {
    const box = scrollContainerOf(pin);
    if (!box || letsUserScroll(box, 'y') || overflowOf(box, 'y') <= 0) return;
    if (trackers.scrollers().some(({ source, axis }) => source === box && axis === 'y')) return box;
    // One that is longer than the window is a part of the page, even if a link or the focus has moved it a little.
    if (box.clientHeight > windowOf(box).innerHeight) return;
    if (box.scrollTop) return box;
    unscrolled.add(box);
  }

  const panelsOf = perMeasurement(() => memoize(panelAround));

  return {
    start: () => listen(window, 'scroll', ({ target }) => void (unscrolled.delete(target!) && invalidate())),

    resolveRange(job, measurement) {
      const pin = pinOf(job);
      if (!pin || job.scroller?.axis !== 'y' || job.mount.plan.options.container) return;
      const panel = panelsOf(measurement)(pin);
      if (panel) return { scroller: trackers.scrollerOf(panel, 'y') };
    },
  };
}

/**
 * A pin sticks to an ancestor with `overflow: hidden` too. Most of those only clip, and then the pin follows the page.
 * This finds those that a script scrolls, and has the pin and its children follow them.
 */
export const scriptedPanels: Feature = {
  name: 'scripted-panels',
  isNeededBy: isAnyInPin,
  create,
};
