import { findPushing, pushing } from './anchoring.js';
import { barePage, resizing, type Aftermath, type Job } from './bare-page.js';
import { suspects, version } from './changes.js';
import { hasChangedClasses, showClasses } from '../draw/classes.js';
import { skipTransitions } from '../draw/finish.js';
import { createJob, isOn } from './jobs.js';
import { lanes, scrollerOf } from '../lane.js';
import { hasBox } from '../measure/boxes.js';
import { carry, traceStrip, type Route } from '../measure/carried.js';
import { canScroll, findScroller } from '../measure/find-scroller.js';
import { isSamePlacement, locate, type Placement } from '../measure/locate.js';
import { forgetLayout, remember } from '../measure/remember.js';
import type { Scroller } from '../measure/scroller.js';
import type { Mount } from '../mounts.js';
import { snapping } from '../snap.js';
import { gliding } from '../timing.js';
import { warnOfHidden, warnOfPlacement } from '../development/warnings.js';

/** Turns a mount off: its styles and classes go back, and it keeps what it has passed. */
export function turnOff(mount: Mount): void {
  if (mount.placement) {
    showClasses(mount, false);
    lanes.get(mount.placement.scroller)?.index.delete(mount);
  }
  mount.drawing.stop();
  mount.placement = undefined;
  for (const members of [gliding, pushing, resizing, snapping, suspects]) members.delete(mount);
}

/** Where a scroller ends on the bare page. */
const bareEndOf = /* @__PURE__ */ remember((source, axis) => {
  const scroller = scrollerOf(source, axis);
  return scroller.isFrozen ? scroller.max : scroller.readMax();
});

/** Undefined when a key reads an anchor that has no box. */
function locateJob(job: Job, read: Set<Scroller>): Placement | undefined {
  const { mount, anchor, axis } = job;
  job.isMeasured &&= hasBox(anchor);
  // A class of ours may be what hides it, and only going on can take that class off again.
  if (mount.plan.readsAnchor && !job.isMeasured)
    return hasChangedClasses(mount) ? mount.placement : undefined;
  const source = findScroller(mount, anchor, axis, mount.placement?.scroller);
  if (canScroll(source, axis)) job.strip = undefined;
  const scroller = scrollerOf(source, axis);
  if (!read.has(scroller)) scroller.readSize();
  read.add(scroller);
  const max = job.strip ? Number.MAX_SAFE_INTEGER : bareEndOf(source, axis);
  const placement = locate(mount, job, scroller, max);
  if (process.env.NODE_ENV !== 'production') warnOfPlacement(mount, anchor, placement, max);
  return placement;
}

/** Hands a mount's new keys to its lane and its drawing. Returns how far they have moved. */
function place({ mount, anchor }: Job, placement: Placement | undefined, redraws: Set<Mount>): number {
  const { placement: before, plan } = mount;
  if (!placement || placement.positions.every(isNaN)) {
    if (process.env.NODE_ENV !== 'production') warnOfHidden(mount, anchor);
    turnOff(mount);
    suspects.add(mount);
    return 0;
  }
  if (before && isSamePlacement(before, placement)) return 0;
  if (before) lanes.get(before.scroller)?.index.delete(mount);
  else showClasses(mount, true);
  lanes.get(placement.scroller)?.index.set(mount, placement);
  mount.placement = placement;
  mount.drawing.place(placement);
  redraws.add(mount);
  if (plan.options.snap) snapping.add(mount);
  if (plan.writes.mayChangeLayout) resizing.add(mount);
  // The end of the page moves with every addition, and says nothing of where other keys are.
  return before && !plan.readsEnd ? Math.abs(placement.start - before.start) : 0;
}

/** Draws a strip along its whole timeline, to learn where it is when. It has to be drawn again afterwards. */
function routeOf({ element, drawing }: Mount, placement: Placement, sign: number): Route {
  const left = (): number => {
    skipTransitions();
    return element.getBoundingClientRect().left;
  };
  drawing.unmove();
  const origin = left();
  return traceStrip(placement, (position) => {
    drawing.paint(position);
    return (origin - left()) * sign;
  });
}

/**
 * Finds the keys of these mounts anew, and returns the furthest that one has moved. It reads all, writes all,
 * reads all and writes all, so the number of layouts does not grow with the number of mounts.
 */
export function remeasure(list: Mount[], now: number, aftermath: Aftermath): number {
  const read = new Set(list.flatMap((mount) => mount.placement?.scroller ?? []));
  // Positions have to be read before anything is taken off.
  for (const scroller of read) {
    scroller.readSize();
    scroller.readPosition(now);
  }
  const jobs: Job[] = [];
  for (const mount of list) {
    // A locked page cannot be measured.
    if (mount.placement?.scroller.isFrozen) continue;
    mount.measuredAt = version;
    suspects.delete(mount);
    if (isOn(mount)) jobs.push(createJob(mount));
    else turnOff(mount);
  }
  if (!jobs.length) return 0;

  const restick = barePage(jobs, aftermath);
  // What a strip carries can only be placed after the strip.
  const found = jobs
    .map((job) => ({ job, placement: locateJob(job, read) }))
    .sort((a, b) => +!!a.job.strip - +!!b.job.strip);
  for (const scroller of read) if (isNaN(scroller.position)) scroller.readPosition(now);
  restick();

  const routes = new Map<Mount, Route>();
  let drift = 0;
  for (const { job, placement } of found) {
    const { strip, mount } = job;
    let final = placement;
    if (strip?.placement && placement && placement !== mount.placement) {
      const route = routes.get(strip) ?? routeOf(strip, strip.placement, placement.scroller.sign);
      routes.set(strip, route);
      aftermath.redraws.add(strip);
      final = carry(placement, strip.placement, route);
    }
    drift = Math.max(drift, place(job, final, aftermath.redraws));
  }
  findPushing(
    jobs
      .filter(({ restyles, mount }) => restyles && resizing.has(mount) && !pushing.has(mount))
      .map((job) => job.mount),
  );
  forgetLayout();
  return drift;
}
