import { hasBox, readBoxes } from './boxes.js';
import { findScroller } from './find-scroller.js';
import { locate } from './locate.js';
import { memoize } from './memoize.js';
import { createMeasurer } from './measurer.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { rendererOf, place, turnOff } from '../binding/lifecycle.js';
import type { Job, Measurement } from './measurement.js';
import type { Mount } from '../binding/mount.js';
import { revertForMeasure } from './revert-for-measure.js';
import { findImpacts } from '../../features/layout-properties/find-impacts.js';
import { createJob } from './jobs.js';

/** Positions have to be read before anything is taken off, so only a frame's first measurement does that. */
function readScrollers({ trackers }: Engine, frame: Frame): void {
  if (frame.hasMeasured) return;
  frame.hasMeasured = true;
  for (const scroller of trackers.scrollers()) {
    scroller.readSize();
    scroller.readPosition(frame.now);
  }
}

/** A locked page cannot be measured well, so only what has no player yet is. */
const isLockedIn = (engine: Engine, mount: Mount): boolean =>
  mount.state === 'drawn' &&
  !!mount.placement?.scroller.isFrozen &&
  (!mount.plan.writes || !!rendererOf(engine, mount)?.own);

/** Settles the jobs of the mounts that are on, and turns the rest off. */
function prepare(engine: Engine, frame: Frame, mounts: readonly Mount[]): Measurement {
  const { changes } = engine;
  const mayDiffer = changes.restyleTest();
  const jobs = mounts
    .filter((mount) => mount.state !== 'gone' && !isLockedIn(engine, mount))
    .map((mount) => createJob(engine, mount, mayDiffer));
  const boxes = readBoxes();
  const measurement: Measurement = { frame, jobs, boxes, measurer: createMeasurer(boxes) };
  const needingStyles = jobs.filter((job) => job.restyles);
  for (const feature of engine.features) feature.prepare?.(measurement);
  for (const { mount, restyles } of needingStyles)
    if (!restyles) rendererOf(engine, mount)?.expectTransitions();

  for (const { mount, offCause, restyles, named } of jobs) {
    mount.measuredAt = changes.version;
    // What a key names can come, go or move anywhere on the page.
    if (named) changes.dirty.add(mount);
    else changes.dirty.delete(mount);
    mount.offCause = offCause;
    if (offCause) turnOff(engine, frame, mount);
    if (!restyles) continue;
    mount.styledAt = changes.version;
    mount.mustRestyle = false;
  }
  return { ...measurement, jobs: jobs.filter((job) => !job.offCause) };
}

function findScrollers({ trackers }: Engine, { jobs, boxes }: Measurement): void {
  const isShown = memoize(hasBox);
  for (const job of jobs) {
    const { mount, anchor, axis } = job;
    job.isMeasured &&= anchor === mount.element ? hasBox(anchor) : isShown(anchor);
    if (job.isMeasured || !mount.plan.readsAnchor)
      job.scroller = trackers.scrollerOf(findScroller(mount, job, boxes, mount.placement?.scroller), axis);
  }
}

/** Returns how far its keys have moved. */
function placeJob(engine: Engine, job: Job, measurement: Measurement): number {
  const { mount } = job;
  for (const feature of engine.features) feature.located?.(job, measurement);
  // A class of ours may be what hides it, and only going on can take that class off again.
  const placement = job.placement ?? (mount.item.classes?.changes.size ? mount.placement : undefined);
  if (placement && !placement.positions.every(isNaN)) {
    const followedEnd = mount.plan.readsEnd || mount.placement?.isClamped || placement.isClamped;
    const drift = place(engine, measurement.frame, mount, placement);
    // The end of the page moves with every addition, and says nothing of where other keys are.
    return followedEnd ? 0 : drift;
  }
  mount.offCause = placement ? 'no-position' : 'no-box';
  turnOff(engine, measurement.frame, mount);
  engine.changes.dirty.add(mount);
  return 0;
}

/**
 * Finds the keys of these mounts anew, and returns the furthest that one has moved. It reads all, writes all,
 * reads all and writes all, so the number of layouts does not grow with the number of mounts.
 */
export function remeasure(engine: Engine, frame: Frame, mounts: readonly Mount[]): number {
  if (!mounts.length) return 0;
  readScrollers(engine, frame);
  const measurement = prepare(engine, frame, mounts);
  const { jobs, measurer } = measurement;
  if (!jobs.length) return 0;

  const restick = revertForMeasure(engine, measurement);
  findScrollers(engine, measurement);
  for (const feature of engine.features) feature.bound?.(measurement);
  for (const job of jobs) job.placement = job.scroller && locate(job.mount, job, measurer, job.scroller);
  if (mounts.length === engine.mounts.size) engine.observers.noteAllMeasured();
  restick();

  let drift = 0;
  for (const isLate of [false, true])
    for (const job of jobs)
      if (job.isLate === isLate) drift = Math.max(drift, placeJob(engine, job, measurement));
  for (const feature of engine.features) feature.measured?.(measurement);
  findImpacts(engine, measurement);
  return drift;
}

/** Measures what the frame has been asked to, and whatever that asks for in turn. */
export function measureQueued(engine: Engine, frame: Frame): void {
  while (frame.toMeasure.size) {
    const mounts = [...frame.toMeasure];
    frame.toMeasure.clear();
    remeasure(engine, frame, mounts);
  }
}
