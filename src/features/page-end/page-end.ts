import { ownerOf } from '../../core/binding/item.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { Placement } from '../../core/measure/locate.js';
import type { Scroller } from '../../core/measure/scroller.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Job } from '../../core/measure/measurement.js';
import type { Mount } from '../../core/binding/mount.js';
import { isOwn, selectorKeyframesOf } from './endings.js';
import { fitKeys, fitPinRange, fitTrigger } from './fit.js';

const DIALOG = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [popover]';

/** Whether any of the rules can apply to a job. `clamp: false` turns them all off. */
function isCandidate({ mount: { plan }, pin }: Job): boolean {
  const { clamp = true, duration, autoplay } = plan.options;
  if (!clamp || (duration && autoplay)) return false;
  return (
    !!pin ||
    !!duration ||
    [plan.keyframes, ...selectorKeyframesOf(plan)].some((keyframes) => keyframes.some(isOwn))
  );
}

/** The furthest position that a job needs scrolling to reach. */
function furthestOf({ mount, rowEnd, defaultRange }: Job, { triggers, start, end }: Placement): number {
  // The keys of a card follow its row, whose range may end with the page.
  if (rowEnd !== undefined) return Infinity;
  return Math.max(
    mount.plan.options.duration ? (triggers?.[0] ?? start) : end,
    defaultRange?.end ?? -Infinity,
  );
}

/** Our transforms can lengthen a page, so its true end may come up to a screen before the one that it shows. */
const isNearEnd = (position: number, maxScroll: number, { visibleSize }: Scroller): boolean =>
  position > maxScroll - visibleSize;

/** Scrolling the page behind a dialog brings nothing in the dialog into view. */
const isInDialog = ({ mount, anchor, scroller }: Job, boxes: Boxes): boolean =>
  !!scroller?.view && mount.plan.readsAnchor && boxes.isFixed(anchor) && !!anchor.closest(DIALOG);

/** Finishes at the end of the page what scrolling could not finish: reveals, timed timelines and the ranges of pins. */
export function pageEnd({ mounts, trackers, changes }: Engine): Feature {
  /** For each candidate, the furthest position that it needs, and the end of the page at the time. */
  const needs = new Map<Mount, { furthest: number; maxScroll: number }>();
  const lastMaxScrolls = new WeakMap<Scroller, number>();
  /** These last for one measurement. */
  const candidates = new Set<Job>();
  const inDialog = new Set<Job>();
  const trueEnds = new Map<Scroller, number>();

  function wasNearEnd(mount: Mount): boolean {
    const need = needs.get(mount);
    return !need || !mount.placement || isNearEnd(need.furthest, need.maxScroll, mount.placement.scroller);
  }

  function fit(job: Job, placement: Placement, max: number): Placement {
    const { mount, defaultRange } = job;
    if (!mount.plan.options.duration) {
      const endsWithPin = defaultRange?.end === max && placement.end === max;
      return endsWithPin ? { ...placement, isClamped: true } : fitKeys(mount.plan, placement, max);
    }
    const host = ownerOf(mount) === mount.element ? mount : mounts.of(mount.item.member!.parent);
    return fitTrigger(mount, (host ?? mount).plan, placement, max);
  }

  return {
    // Reading the true end means taking our styles off all that is near it, so only jobs that need it ask for that.
    prepare({ jobs }) {
      candidates.clear();
      for (const job of jobs) {
        if (job.offCause || !isCandidate(job)) needs.delete(job.mount);
        else {
          candidates.add(job);
          job.readsEnd ||= wasNearEnd(job.mount);
        }
      }
    },

    bound({ boxes }) {
      if (![...candidates].some((job) => job.readsEnd)) return;
      for (const scroller of trackers.scrollers())
        trueEnds.set(scroller, scroller.isFrozen ? scroller.maxScroll : scroller.readMax());
      for (const job of candidates) {
        const { scroller, defaultRange } = job;
        if (!scroller || !job.readsEnd) continue;
        if (isInDialog(job, boxes)) inDialog.add(job);
        if (defaultRange)
          job.defaultRange = fitPinRange(defaultRange, trueEnds.get(scroller)!, scroller.visibleSize);
      }
    },

    located(job, { frame }) {
      const { mount, placement } = job;
      if (!placement || !candidates.has(job)) return;
      const { scroller } = placement;
      const furthest = inDialog.has(job) ? Infinity : furthestOf(job, placement);
      needs.set(mount, { furthest, maxScroll: scroller.maxScroll });
      if (inDialog.has(job))
        job.placement = fit(job, placement, (scroller.isFrozen ? scroller.position : 0) - 1);
      else if (job.readsEnd)
        job.placement = fit(job, placement, Math.min(trueEnds.get(scroller)!, job.rowEnd ?? Infinity));
      else if (isNearEnd(furthest, scroller.maxScroll, scroller)) frame.toMeasure.add(mount);
    },

    measured() {
      for (const collection of [candidates, inDialog, trueEnds]) collection.clear();
    },

    // A change to the page has only what is near the position measured, and a key beyond the end may never get near.
    scrolled(frame) {
      const changed = trackers
        .scrollers()
        .filter((scroller) => lastMaxScrolls.get(scroller) !== scroller.maxScroll);
      if (!changed.length) return;
      for (const scroller of changed) lastMaxScrolls.set(scroller, scroller.maxScroll);
      needs.forEach(({ furthest, maxScroll }, mount) => {
        const scroller = mount.placement?.scroller;
        if (!scroller || !changed.includes(scroller) || !changes.isOutdated(mount)) return;
        if (isNearEnd(furthest, Math.min(maxScroll, scroller.maxScroll), scroller))
          frame.toMeasure.add(mount);
      });
    },

    turnedOff: (mount) => void needs.delete(mount),
  };
}
