import { ownerOf } from '../../core/binding/item.js';

import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import { windowOf } from '../../core/measure/axis.js';
import { readBoxes, type Boxes } from '../../core/measure/boxes.js';
import { perMeasurement, type Job } from '../../core/measure/measurement.js';
import { memoize } from '../../core/measure/memoize.js';
import type { Scroller } from '../../core/measure/scroller.js';
import type { Range } from '../../core/progress/keys.js';
import { elementOf, hasLayout, selfAndAncestors } from '../../dom/elements.js';
import { heldIn, HOLDS_WHEN, rowIn } from '../../dom/pin-markup.js';
import { isPrinting } from '../print/is-printing.js';
import { isAnyInPin, pinFinder } from './find-pin.js';
import { PINNED, pinOf } from './is-pinned.js';
import { pinnedRange } from './pinned-range.js';
import { scriptedPanels } from './scripted-panels.js';

/** False while its `media` does not match, and for a sliding pin on paper. */
function holds(pin: Element, { media }: Engine, frame: Frame): boolean {
  const held = heldIn(pin);
  const query = held?.getAttribute(HOLDS_WHEN);
  if (!held || !query) return true;
  if (isPrinting(frame) && rowIn(held)) return false;
  const matches = media.matches(query, windowOf(pin)) !== false;
  // The computed style decides: a browser may lack what the pin's rules need, or a Content Security Policy may block
  // them.
  return hasLayout() ? getComputedStyle(held).position === 'sticky' : matches;
}

/** Whether any of its keys is measured on the pin, or is a share of the pinned range. */
function followsPin({ mount: { plan }, proxy }: Readonly<Job>): boolean {
  if (!plan.readsAnchor || plan.options.autoplay) return false;
  return (
    !proxy || (!plan.range && !plan.triggers && plan.keyframes.some(({ place }) => place.kind === 'range'))
  );
}

/** Whether it follows a panel inside the pin, whose scrolling does not move the pin. */
function scrollsInside(pin: Element, { mount, axis }: Readonly<Job>, boxes: Boxes): boolean {
  const { container } = mount.plan.options;
  const panel = container === 'nearest' ? boxes.nearestScroller(ownerOf(mount), axis) : elementOf(container);
  return !!panel && panel !== pin && selfAndAncestors(panel).includes(pin);
}

function create(engine: Engine): FeatureHooks {
  const stateOf = perMeasurement(({ frame }) => ({
    findPin: pinFinder(),
    boxes: readBoxes(),
    isHolding: memoize((outer) => holds(outer, engine, frame)),
    ranges: new Map<Element, { scroller: Scroller; range: Range }>(),
  }));

  return {
    resolveAnchor(job, measurement) {
      const { findPin, boxes, isHolding } = stateOf(measurement);
      const outer = findPin(job.mount);
      if (!outer || scrollsInside(outer, job, boxes)) return;
      // A pin sticks to its nearest scroller, whether or not the document scrolls too.
      if (isHolding(outer))
        return { anchor: job.proxy ?? outer, scrollsWith: outer, tags: [...job.tags, PINNED] };
      if (!job.offCause && followsPin(job)) return { offCause: 'pin' };
    },

    resolveRange(job, measurement) {
      const outer = pinOf(job);
      if (!outer || job.scroller?.axis !== 'y' || !job.mount.plan.readsAnchor) return;
      const { scroller } = job;
      const { ranges } = stateOf(measurement);
      if (ranges.get(outer)?.scroller !== scroller)
        ranges.set(outer, { scroller, range: pinnedRange(outer, scroller, measurement) });
      return { defaultRange: ranges.get(outer)?.range };
    },
  };
}

/** Inside a `SparkPin`, the pin is the default anchor, and the scrolling for which it holds is the default range. */
export const pin: Feature = { name: 'pin', requires: [scriptedPanels], isNeededBy: isAnyInPin, create };
