import { ownerOf, rootItemOf } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Plan } from '../../core/binding/plan.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Boxes } from '../../core/measure/boxes.js';
import { perMeasurement, type Job } from '../../core/measure/measurement.js';
import type { Placement } from '../../core/measure/placement.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { carriedUntil } from '../container-animation/carried.js';
import { isAnyInPin } from '../pin/find-pin.js';
import { isPinned } from '../pin/is-pinned.js';
import { isStepped } from '../stepped/is-stepped.js';
import { isOwn, selectorKeyframesOf } from './endings.js';
import { fitKeys, fitPinRange, fitTrigger } from './fit.js';

const DIALOG = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [popover]';

const withOwnKeyframe = new WeakMap<Plan, boolean>();

function hasOwnKeyframe(plan: Plan): boolean {
  if (!withOwnKeyframe.has(plan))
    withOwnKeyframe.set(plan, [plan.keyframes, ...selectorKeyframesOf(plan)].flat().some(isOwn));
  return withOwnKeyframe.get(plan)!;
}

const mayStayUnfinished = ({ plan }: Mount): boolean => !!plan.options.duration || hasOwnKeyframe(plan);

/** Whether any of the rules can apply to a job. `clamp: false` turns them all off. */
function isCandidate(job: Readonly<Job>): boolean {
  const { plan } = job.mount;
  const { clamp = true, duration, autoplay } = plan.options;
  if (job.offCause || !clamp || (duration && autoplay)) return false;
  // A stepped timeline chooses its own state for the end of the page.
  return isPinned(job) || (!isStepped(plan) && mayStayUnfinished(job.mount));
}

/** The furthest position that a job needs scrolling to reach. */
function furthestOf(job: Readonly<Job>, { triggers, start, end }: Placement): number {
  const { mount, defaultRange } = job;
  // The keys of a card follow its row, whose range may end with the page.
  if (carriedUntil.has(job)) return Infinity;
  return Math.max(
    mount.plan.options.duration ? (triggers?.[0] ?? start) : end,
    defaultRange?.end ?? -Infinity,
  );
}

/** Our transforms can lengthen a page, so its true end may come up to a screen before the one that it shows. */
const isNearEnd = (position: number, maxScroll: number, { visibleSize }: Scroller): boolean =>
  position > maxScroll - visibleSize;

/** Scrolling the page behind a dialog brings nothing in the dialog into view. */
const isInDialog = ({ mount, anchor, scroller }: Readonly<Job>, boxes: Boxes): boolean =>
  !!scroller?.view && mount.plan.readsAnchor && boxes.isFixed(anchor) && !!anchor.closest(DIALOG);

function create({ mounts, trackers, changes }: Engine): FeatureHooks {
  /** For each candidate, the furthest position that it needs, and the end of the page at the time. */
  const needs = new Map<Mount, { furthest: number; maxScroll: number }>();
  const lastMaxScrolls = new WeakMap<Scroller, number>();
  const inDialog = new WeakSet<Job>();
  /** The end of each scroller. Ask for it first while our styles are off the page. */
  const trueEndsOf = perMeasurement(
    () =>
      new Map(
        trackers
          .scrollers()
          .map((scroller) => [scroller, scroller.isFrozen ? scroller.maxScroll : scroller.readMax()]),
      ),
  );

  function wasNearEnd(mount: Mount): boolean {
    const need = needs.get(mount);
    return !need || !mount.placement || isNearEnd(need.furthest, need.maxScroll, mount.placement.scroller);
  }

  function fit(job: Readonly<Job>, placement: Placement, max: number): Placement {
    const { mount, defaultRange } = job;
    if (!mount.plan.options.duration || isStepped(mount.plan)) {
      const endsWithPin = defaultRange?.end === max && placement.end === max;
      return endsWithPin ? { ...placement, isClamped: true } : fitKeys(mount.plan, placement, max);
    }
    const host = ownerOf(mount) === mount.element ? mount : mounts.of(rootItemOf(mount.item));
    return fitTrigger(mount, (host ?? mount).plan, placement, max);
  }

  return {
    // Reading the true end means taking our styles off all that is near it, so only jobs that need it ask for that.
    resolveAnchor(job) {
      if (!isCandidate(job)) needs.delete(job.mount);
      else if (wasNearEnd(job.mount)) return { readsEnd: true };
    },

    resolveRange(job, measurement) {
      const { scroller, defaultRange } = job;
      if (!scroller || !job.readsEnd || !isCandidate(job)) return;
      const end = trueEndsOf(measurement).get(scroller)!;
      if (isInDialog(job, measurement.boxes)) inDialog.add(job);
      if (defaultRange) return { defaultRange: fitPinRange(defaultRange, end, scroller.visibleSize) };
    },

    mapRange(placement, job, measurement) {
      if (!isCandidate(job)) return;
      const { scroller } = placement;
      const furthest = inDialog.has(job) ? Infinity : furthestOf(job, placement);
      needs.set(job.mount, { furthest, maxScroll: scroller.maxScroll });
      if (inDialog.has(job)) return fit(job, placement, (scroller.isFrozen ? scroller.position : 0) - 1);
      if (job.readsEnd)
        return fit(
          job,
          placement,
          Math.min(trueEndsOf(measurement).get(scroller)!, carriedUntil.get(job) ?? Infinity),
        );
      if (isNearEnd(furthest, scroller.maxScroll, scroller)) measurement.frame.toMeasure.add(job.mount);
    },

    // A change to the page has only what is near the position measured, and a key beyond the end may never get near.
    afterScroll(frame) {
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

    unplaced: (mount) => void needs.delete(mount),
  };
}

/** Finishes at the end of the page what scrolling could not finish: reveals, timed timelines and the ranges of pins. */
export const pageEnd: Feature = {
  name: 'page-end',
  // It fits the ranges that these give.
  after: ['pin', 'container-animation'],
  isNeededBy: (mounts) => mounts.some(mayStayUnfinished) || isAnyInPin(mounts),
  create,
};
