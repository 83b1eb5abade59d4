import { moving } from '../announce.js';
import { warnOfHidden, warnOfPlacement } from '../development/warnings.js';
import { showClasses } from '../draw/classes.js';
import { lanes, scrollerOf, setInLane } from '../lane.js';
import { hasBox } from '../measure/boxes.js';
import { canScroll, findScroller } from '../measure/find-scroller.js';
import { isSamePlacement, locate, type Placement } from '../measure/locate.js';
import { ENDLESS } from '../measure/scroller.js';
import type { Mount } from '../mounts.js';
import { findPushing, pushing } from './anchoring.js';
import { barePage, redraws, resizing, type Job } from './bare-page.js';
import { noteChange, suspects, version } from './changes.js';
import { createJob, isOn } from './jobs.js';
import { carry } from './strips.js';
import { canWait } from './waiting.js';
import { forgetLayout } from '../remember.js';
import { snapping } from '../snap.js';
import { gliding, newcomers } from '../timing.js';

/** Turns a mount off: its styles and classes go back, and it keeps what it has passed. */
export function turnOff(mount: Mount): void {
  if (mount.placement) showClasses(mount, false);
  setInLane(mount, false);
  mount.drawing.stop();
  mount.placement = undefined;
  for (const members of [gliding, moving, newcomers, pushing, resizing, snapping, suspects])
    members.delete(mount);
}

/** Undefined when a key reads an anchor that has no box. */
function locateJob(job: Job): Placement | undefined {
  const { mount, anchor, axis } = job;
  job.isMeasured &&= hasBox(anchor);
  // A class of ours may be what hides it, and only going on can take that class off again.
  if (mount.plan.readsAnchor && !job.isMeasured) {
    job.strip = undefined;
    return mount.item.classes?.size ? mount.placement : undefined;
  }
  const source = findScroller(mount, anchor, axis, mount.placement?.scroller);
  if (canScroll(source, axis)) job.strip = undefined;
  if (!mount.drawing.own && !canWait(job, source)) mount.restyle = 'now';
  const scroller = scrollerOf(source, axis);
  const max = job.strip
    ? ENDLESS
    : mount.plan.readsEnd && !scroller.isFrozen
      ? scroller.readMax()
      : scroller.farEnd;
  const placement = locate(mount, job, scroller, max);
  if (process.env.NODE_ENV !== 'production') warnOfPlacement(mount, anchor, placement, max);
  return placement;
}

/** Hands a mount's new keys to its lane and its drawing. Returns how far they have moved. */
function place({ mount, anchor, restyles }: Job, placement: Placement | undefined): number {
  const { placement: before, plan, drawing } = mount;
  if (!placement || placement.positions.every(isNaN)) {
    if (process.env.NODE_ENV !== 'production') warnOfHidden(mount, anchor);
    turnOff(mount);
    suspects.add(mount);
    return 0;
  }
  const endsWait = before && restyles && !drawing.range;
  // Keys that were measured in it or on it have counted the parts of its transform that it now replaces.
  if (endsWait && drawing.own?.hasTransform) noteChange();
  if (before && isSamePlacement(before, placement) && !endsWait) return 0;
  if (!before) showClasses(mount, true);
  else if (before.scroller !== placement.scroller) setInLane(mount, false);
  mount.placement = placement;
  setInLane(mount, true);
  if (drawing.own) drawing.place(placement);
  redraws.add(mount);
  if (plan.options.snap) snapping.add(mount);
  if (plan.writes.mayChangeLayout) resizing.add(mount);
  // The end of the page moves with every addition, and says nothing of where other keys are.
  return before && !plan.readsEnd ? Math.abs(placement.start - before.start) : 0;
}

/**
 * Finds the keys of these mounts anew, and returns the furthest that one has moved. It reads all, writes all,
 * reads all and writes all, so the number of layouts does not grow with the number of mounts.
 */
export function remeasure(list: Mount[], now: number): number {
  if (!list.length) return 0;
  // Positions have to be read before anything is taken off.
  for (const scroller of lanes.keys()) {
    scroller.readSize();
    scroller.readPosition(now);
  }
  const jobs: Job[] = [];
  for (const mount of list) {
    // A locked page cannot be measured well, so only what has no picture yet is.
    if (mount.drawing.own && mount.placement?.scroller.isFrozen) continue;
    mount.measuredAt = version;
    suspects.delete(mount);
    if (isOn(mount)) jobs.push(createJob(mount));
    else turnOff(mount);
  }

  const restick = barePage(jobs);
  const found = jobs.map(locateJob);
  restick();

  // What a strip carries can only be placed after the strip.
  let drift = 0;
  for (const isCarried of [false, true]) {
    jobs.forEach((job, index) => {
      if (!!job.strip === isCarried) drift = Math.max(drift, place(job, carry(found[index], job.strip)));
    });
  }
  findPushing(
    jobs
      .filter(({ restyles, mount }) => restyles && resizing.has(mount) && !pushing.has(mount))
      .map((job) => job.mount),
  );
  forgetLayout();
  return drift;
}
