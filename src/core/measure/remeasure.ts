import { place, rendererOf, turnOff } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { hasBox, readBoxes } from './boxes.js';
import { findScroller } from './find-scroller.js';
import { createJob } from './jobs.js';
import { locate } from './locate.js';
import type { Job, Measurement } from './measurement.js';
import { createMeasurer } from './measurer.js';
import { memoize } from './memoize.js';
import { revertForMeasure } from './revert-for-measure.js';

/** Taking styles off can clamp a scroll position, so only a frame's first measurement reads them. */
function readScrollers({ trackers }: Engine, frame: Frame): void {
  if (frame.hasMeasured) return;
  frame.hasMeasured = true;
  for (const scroller of trackers.scrollers()) {
    scroller.readSize();
    scroller.readPosition(frame.now);
  }
}

/** A scroll lock distorts the page, so under one only the mounts that are not drawn yet are measured. */
const waitsForUnlock = (engine: Engine, mount: Mount): boolean =>
  mount.isRendered &&
  !!mount.placement?.scroller.isFrozen &&
  (!mount.plan.writes || !!rendererOf(engine, mount)?.own);

/** Runs a stage, one feature after the other, and lays what it returns over each job. */
function runStage(
  { features }: Engine,
  stage: 'resolveAnchor' | 'resolveRange',
  measurement: Measurement,
): void {
  const hooksOfJobs = measurement.jobs.map(({ mount }) => features.of(mount.plan));
  for (const hooks of features.active) {
    const resolve = hooks[stage];
    if (!resolve) continue;
    measurement.jobs.forEach((job, index) => {
      const changes = hooksOfJobs[index]!.includes(hooks) && resolve(job, measurement);
      if (changes) Object.assign(job, changes);
    });
  }
}

/** Settles the jobs of the mounts that are on, and turns the rest off. */
function prepare(engine: Engine, frame: Frame, mounts: readonly Mount[]): Measurement {
  const { changes } = engine;
  const mayDiffer = changes.restyleTest();
  const jobs = mounts
    .filter((mount) => !mount.isGone && !waitsForUnlock(engine, mount))
    .map((mount) => createJob(engine, mount, mayDiffer));
  const boxes = readBoxes();
  const measurement: Measurement = { frame, jobs, boxes, measurer: createMeasurer(boxes) };
  const wereToRestyle = jobs.filter((job) => job.restyles);
  for (const hooks of engine.features.active) hooks.beforeMeasure?.(measurement);
  runStage(engine, 'resolveAnchor', measurement);
  // A feature can put off the reading of an element's own styles, by clearing `restyles`.
  for (const { mount, restyles } of wereToRestyle)
    if (!restyles) rendererOf(engine, mount)?.expectTransitions();

  for (const { mount, offCause, restyles, named, alsoMeasured } of jobs) {
    mount.measuredAt = changes.version;
    // What a key or a feature names can come, go or move anywhere on the page.
    if (named || alsoMeasured) changes.dirty.add(mount);
    else changes.dirty.delete(mount);
    mount.offCause = offCause;
    if (offCause) turnOff(engine, frame, mount);
    if (!restyles) continue;
    mount.styledAt = changes.version;
    mount.mustRestyle = false;
  }
  measurement.jobs = jobs.filter((job) => !job.offCause);
  return measurement;
}

function findScrollers({ trackers }: Engine, { jobs, boxes }: Measurement): void {
  const isShown = memoize(hasBox);
  for (const job of jobs) {
    const { mount, anchor, axis } = job;
    job.readsAnchorBox &&= anchor === mount.element ? hasBox(anchor) : isShown(anchor);
    if (job.readsAnchorBox || !mount.plan.readsAnchor)
      job.scroller = trackers.scrollerOf(findScroller(mount, job, boxes, mount.placement?.scroller), axis);
  }
}

/** Finds a job's keys and its values. It only reads the page. */
function locateJob({ features }: Engine, job: Job, measurement: Measurement): void {
  if (!job.scroller) return;
  const placement = (job.placement = locate(job.mount, job, measurement.measurer, job.scroller));
  for (const hooks of features.of(job.mount.plan))
    placement.values = hooks.resolveValues?.(placement.values, job, measurement) ?? placement.values;
}

/** Returns how far its keys have moved. */
function placeJob(engine: Engine, job: Job, measurement: Measurement): number {
  const { mount } = job;
  const used = engine.features.of(mount.plan);
  for (const hooks of used)
    job.placement &&= hooks.mapRange?.(job.placement, job, measurement) ?? job.placement;
  for (const hooks of engine.features.active) hooks.located?.(job, measurement);
  let { placement } = job;
  for (const hooks of used) placement ??= hooks.fallbackPlacement?.(mount);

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
  engine.features.createNeededBy(mounts);
  readScrollers(engine, frame);
  const measurement = prepare(engine, frame, mounts);
  const { jobs } = measurement;
  if (!jobs.length) return 0;

  const restick = revertForMeasure(engine, measurement);
  findScrollers(engine, measurement);
  runStage(engine, 'resolveRange', measurement);
  for (const hooks of engine.features.active) hooks.afterRevert?.(measurement);
  for (const job of jobs) locateJob(engine, job, measurement);
  if (mounts.length === engine.mounts.size) engine.observers.noteAllMeasured();
  restick();

  let drift = 0;
  for (const job of jobs) if (!job.dependsOn) drift = Math.max(drift, placeJob(engine, job, measurement));
  for (const job of jobs) if (job.dependsOn) drift = Math.max(drift, placeJob(engine, job, measurement));
  for (const hooks of engine.features.active) hooks.afterMeasure?.(measurement);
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
