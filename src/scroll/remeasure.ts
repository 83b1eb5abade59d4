import { elementOf } from '../dom/elements.js';
import { barePage, type Bared, type Job } from './bare-page.js';
import { hasChangedClasses, showClasses } from './draw/classes.js';
import { Lane } from './lane.js';
import type { Axis } from './measure/axis.js';
import { hasBox } from './measure/boxes.js';
import { carry } from './measure/carried.js';
import { createScrollerFinder } from './measure/find-scroller.js';
import { isSamePlacement, locate, type Placement } from './measure/locate.js';
import { Scroller } from './measure/scroller.js';
import type { Mount } from './mounts.js';
import type { Page } from './page.js';
import { findPushes } from './pushes.js';
import { takeRestyle } from './restyle.js';
import { carrierOf, readStrip, type Strip } from './strips.js';
import { warnOfHidden, warnOfPlacement } from './warnings.js';

/** What a measurement leaves for the rest of the frame. */
export interface Measured {
  /** The mounts to draw again: their keys have moved, or their styles were taken off. */
  changed: Set<Mount>;
  /** The furthest that a key has moved, in px. */
  drift: number;
  /** Call when they are drawn. */
  cleanUps: (() => void)[];
}

/** Turns a mount off: its styles and classes go back, and it keeps what it has passed. */
export function turnOff({ lanes, mounts, motions }: Page, mount: Mount): void {
  const { placement, drawing } = mount;
  if (placement) {
    showClasses(mount, false);
    lanes.get(placement.scroller)?.index.delete(mount);
  }
  drawing.stop();
  motions.forget(mount);
  mounts.notable.delete(mount);
  mount.placement = mount.pushes = undefined;
}

export function anchorOf({ mounts }: Page, mount: Mount): Element {
  const proxy = mounts.proxyOf(mount);
  if (proxy?.isConnected) return proxy;
  return (!carrierOf(mount, mounts) && elementOf(mount.item.pin)) || mount.element;
}

/** Undefined for a mount that is off. */
function createJob(page: Page, mount: Mount): Job | undefined {
  const { media, mounts, schedule } = page;
  const { frames, options, readsAnchor } = mount.plan;
  mount.measuredAt = schedule.version;
  mounts.hidden.delete(mount);
  mounts.touched.delete(mount);
  if (!frames.length || options.disabled || (options.media && media.matches(options.media) === false)) {
    return void turnOff(page, mount);
  }
  const { reducedMotion, duration } = options;
  const isMotionReduced =
    reducedMotion === 'always' ||
    (reducedMotion !== 'never' && !!media.matches('(prefers-reduced-motion: reduce)'));
  return {
    mount,
    anchor: anchorOf(page, mount),
    axis: options.axis || 'y',
    isMotionReduced,
    needsAnchor: readsAnchor || !!duration || isMotionReduced || media.isPrinting(),
    restyles: takeRestyle(page, mount),
  };
}

/** Returns the way to a scroller that has been read in this measurement. */
function scrollerReader(page: Page, now: number): (source: Element, axis: Axis) => Scroller {
  const read: Scroller[] = [];
  return (source, axis) => {
    const isWanted = (scroller: Scroller): boolean => scroller.source === source && scroller.axis === axis;
    let scroller = read.find(isWanted);
    if (scroller) return scroller;
    scroller = [...page.lanes.keys()].find(isWanted) ?? new Scroller(source, axis);
    if (!page.lanes.has(scroller)) page.lanes.set(scroller, new Lane(scroller, page.onScroll));
    scroller.readSize(!!page.media.matches('(pointer:coarse)'));
    scroller.readPosition(scroller.isNative, now);
    read.push(scroller);
    return scroller;
  };
}

/** Returns the way to a job's placement on the bare page. That is undefined for a job that cannot be placed. */
function locator(
  { lanes }: Page,
  { boxes, ruler, stickies, byOffsets }: Bared,
  scrollerOf: (source: Element, axis: Axis) => Scroller,
): (job: Job, strip: Strip | undefined) => Placement | undefined {
  const finder = createScrollerFinder(
    boxes,
    [...lanes.keys()].filter(({ isLocked }) => isLocked),
  );
  const ends = new Map<Scroller, number>();
  const maxOf = (scroller: Scroller): number => {
    const max = ends.get(scroller) ?? scroller.readMax();
    ends.set(scroller, max);
    return max;
  };
  const page = { ruler, stickies, maxOf };

  return ({ mount, anchor, axis, needsAnchor, isMotionReduced }, strip) => {
    const isMeasured = needsAnchor && hasBox(anchor);
    // A class of ours may be what hides it, and only going on can take that class off again.
    if (mount.plan.readsAnchor && !isMeasured) return hasChangedClasses(mount) ? mount.placement : undefined;
    const source = finder.find(mount, anchor, axis);
    const isCarried = strip && !finder.scrolls(source, axis);
    if (isCarried) ends.set(strip.sideways, strip.route.at(-1)?.travel ?? 0);
    const scroller = isCarried ? strip.sideways : scrollerOf(source, axis);
    const found = locate(
      mount,
      { anchor, scroller, isMeasured, isMotionReduced, byOffsets: byOffsets.has(anchor) },
      page,
    );
    if (isCarried) return carry(found, strip.placement, strip.route);
    if (process.env.NODE_ENV !== 'production') warnOfPlacement(mount, anchor, found, finder);
    return found;
  };
}

/** Hands a mount's new keys to its lane and its drawing. */
function place(
  page: Page,
  { mount, anchor }: Job,
  placement: Placement | undefined,
  measured: Measured,
): void {
  const { lanes, mounts } = page;
  const { placement: before, plan, drawing } = mount;
  if (!placement || placement.positions.every(isNaN)) {
    if (process.env.NODE_ENV !== 'production') warnOfHidden(mount, anchor);
    turnOff(page, mount);
    return void mounts.hidden.add(mount);
  }
  if (before && isSamePlacement(before, placement)) {
    if (before.centre !== placement.centre || plan.readsEnd) mount.placement = placement;
    return;
  }
  if (!before) showClasses(mount, true);
  else if (before.scroller !== placement.scroller) lanes.get(before.scroller)?.index.delete(mount);
  const drift = before
    ? Math.max(Math.abs(placement.start - before.start), Math.abs(placement.end - before.end))
    : 0;
  // The end of the page moves with every addition, and says nothing of where other keys are.
  if (!plan.readsEnd) measured.drift = Math.max(measured.drift, drift);
  measured.changed.add(mount);
  mount.placement = placement;
  lanes.get(placement.scroller)?.index.set(mount, placement);
  drawing.place(placement);
  const { snap, markers, axis } = plan.options;
  if (snap || markers || axis === 'x') mounts.notable.add(mount);
}

function notePushes({ mounts }: Page, jobs: Job[]): void {
  const unknown = jobs
    .filter(
      ({ mount, restyles }) =>
        restyles && mount.placement && mount.plan.writes.mayChangeLayout && !mount.pushes?.length,
    )
    .map(({ mount }) => mount);
  if (!unknown.length) return;
  const found = findPushes(unknown);
  unknown.forEach((mount, index) => {
    mount.pushes = found[index];
    if (mount.pushes?.length) mounts.notable.add(mount);
  });
}

/** Reads all, writes all, reads all, writes all: the number of layouts does not grow with the number of mounts. */
function measureTogether(page: Page, list: Mount[], now: number, measured: Measured): void {
  const scrollerOf = scrollerReader(page, now);
  const jobs = list.flatMap((mount) => {
    // The position has to be read before anything is taken off. A locked page cannot be measured.
    const scroller = mount.placement?.scroller;
    return scroller && scrollerOf(scroller.source, scroller.axis).isFrozen
      ? []
      : (createJob(page, mount) ?? []);
  });
  if (!jobs.length) return;

  const carriers = jobs.map(({ mount }) => carrierOf(mount, page.mounts));
  const strips = new Map<Mount | undefined, Strip | undefined>();
  for (const carrier of new Set(carriers)) {
    if (!carrier) continue;
    strips.set(carrier, readStrip(carrier));
    measured.changed.add(carrier);
  }

  const bared = barePage(page, jobs, measured.changed);
  const locateJob = locator(page, bared, scrollerOf);
  const placements = jobs.map((job, index) => locateJob(job, strips.get(carriers[index])));
  bared.restick();
  jobs.forEach((job, index) => place(page, job, placements[index], measured));
  notePushes(page, jobs);
  measured.cleanUps.unshift(bared.restoreScroll);
}

/** Finds the keys of these mounts anew, and adds the outcome to `measured`. */
export function remeasure(page: Page, list: Mount[], now: number, measured: Measured): void {
  const isSideways = ({ plan }: Mount): boolean => plan.options.axis === 'x';
  const upright = list.filter((mount) => !isSideways(mount));
  const before = upright.map(({ placement }) => placement);
  measureTogether(page, upright, now, measured);
  // What a strip carries can only be measured after the strip, and has to be when the strip changes.
  const hasNewStrip = upright.some(
    ({ plan, placement }, index) => plan.writes.movesSideways && placement !== before[index],
  );
  const sideways = new Set([...list, ...(hasNewStrip ? page.mounts.notable : [])].filter(isSideways));
  measureTogether(page, [...sideways], now, measured);
}
