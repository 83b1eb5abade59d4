import { ownerOf } from '../../core/binding/item.js';
import { canKeepOwnStyle } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import type { Boxes } from '../../core/measure/boxes.js';
import { perMeasurement, type Job } from '../../core/measure/measurement.js';
import { memoize } from '../../core/measure/memoize.js';
import type { Placement } from '../../core/measure/placement.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { chunkAt } from '../../core/progress/keys.js';
import { mayHoldAbsolute } from '../../core/render/holds-absolute.js';
import { isElement } from '../../dom/elements.js';
import { makesContainingBlock } from '../../keyframes/traits.js';
import { isPrinting } from '../print/is-printing.js';

/** Deferring measures the near mounts twice, so it pays only on a page with more mounts than this. */
const MANY_MOUNTS = 500;

/**
 * How far from the view, in px, an element may be deferred. The compositor can scroll to what is painted before script
 * runs, and Chromium paints 4000px around the view.
 */
const UNPAINTED = 10_000;

const couldBeSeen = ({ entry, exit, scroller: { position } }: Placement): boolean =>
  position >= entry - UNPAINTED && position <= exit + UNPAINTED;

/** False for what can come into view in another way: by sticking, by being fixed, or by a scroller in between. */
function movesOnlyWith(element: Element, scroller: Scroller, boxes: Boxes): boolean {
  const container = boxes.containerOf(element);
  if (!container || boxes.positionOf(element) === 'sticky') return false;
  return (
    container === scroller.source ||
    (!boxes.canScroll(container, scroller.axis) && movesOnlyWith(container, scroller, boxes))
  );
}

/** Without our transform, its absolute children would be laid out somewhere else on the page. */
const needsContainingBlock = ({ element, plan, placement }: Mount, boxes: Boxes): boolean =>
  !placement &&
  !!plan.writes?.styles.some(makesContainingBlock) &&
  boxes.positionOf(element) === 'static' &&
  mayHoldAbsolute(element);

/**
 * Whether its plan allows deferring: it is its own anchor, so its keys tell when it comes into view, and it changes no
 * layout.
 */
const mayWait = ({ mount, anchor, readsAnchorBox, alsoMeasured }: Readonly<Job>): boolean =>
  // A value that is measured, as `fit` is, can carry it anywhere on the page.
  !alsoMeasured && readsAnchorBox && anchor === ownerOf(mount) && !mount.plan.writes?.mayChangeLayout;

/** Matches share their host's anchor. One look at that spares them all from being measured twice. */
function isNearView(anchor: Element): boolean {
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  return Math.max(top, left, -bottom, -right) < UNPAINTED;
}

/** Whether the layout allows deferring too. Ask after `mayWait`, once the page has been read. */
const canWait = ({ mount, scroller, readsAnchorBox, dependsOn }: Job, boxes: Boxes): boolean =>
  !!scroller &&
  readsAnchorBox &&
  !dependsOn &&
  movesOnlyWith(mount.element, scroller, boxes) &&
  !needsContainingBlock(mount, boxes);

function create(engine: Engine): FeatureHooks {
  const deferred = new Set<Mount>();
  /** The jobs of this measurement whose reading has been put off. */
  let postponed: Job[] = [];
  const hostTestOf = perMeasurement(() => memoize(isNearView));
  const checkedChunks = new WeakMap<Scroller, number>();

  function wake(mount: Mount, frame: Frame): void {
    deferred.delete(mount);
    mount.mustRestyle = true;
    frame.toMeasure.add(mount);
  }

  const mayPostpone = (mount: Mount): boolean =>
    mount.isRendered ? canKeepOwnStyle(engine, mount) && !couldBeSeen(mount.placement!) : !mount.mustRestyle;

  return {
    beforeMeasure() {
      postponed = [];
    },

    resolveAnchor(job, measurement) {
      if (!job.restyles || job.offCause) return;
      deferred.delete(job.mount);
      if (engine.mounts.size <= MANY_MOUNTS || isPrinting(measurement.frame)) return;
      if (!mayWait(job) || !mayPostpone(job.mount)) return;
      if (job.anchor !== job.mount.element && hostTestOf(measurement)(job.anchor)) return;
      postponed.push(job);
      return { restyles: false };
    },

    afterRevert({ boxes }) {
      for (const job of postponed) if (canWait(job, boxes)) deferred.add(job.mount);
    },

    afterMeasure({ frame }) {
      for (const { mount } of postponed) {
        if (!mount.placement) deferred.delete(mount);
        else if (!deferred.has(mount) || couldBeSeen(mount.placement)) wake(mount, frame);
      }
      postponed = [];
    },

    mutated(records, frame) {
      if (!deferred.size) return;
      // A deferred element may have gained an absolute child, which needs our transform as its containing block.
      for (const target of new Set(records.map((record) => record.target)))
        if (isElement(target))
          for (const mount of engine.mounts.around(target))
            if (mount.placement && !mount.isRendered) wake(mount, frame);
    },

    afterScroll(frame) {
      if (!deferred.size) return;
      // Within one chunk nothing comes near enough to matter.
      const moved = engine.trackers
        .scrollers()
        .filter((scroller) => checkedChunks.get(scroller) !== chunkAt(scroller.position));
      for (const scroller of moved) checkedChunks.set(scroller, chunkAt(scroller.position));
      if (moved.length) for (const mount of deferred) if (couldBeSeen(mount.placement!)) wake(mount, frame);
    },

    unplaced: (mount) => void deferred.delete(mount),
  };
}

/**
 * On a crowded page an element's own styles are read only when it could be seen. So a new one gets its keys at once,
 * and its player later. Its actions and callbacks need only the keys, and do not wait.
 */
export const deferOffscreen: Feature = {
  name: 'defer-offscreen',
  // These settle what a job is measured on.
  after: ['pin', 'container-animation', 'reduced-motion', 'timed', 'values'],
  isUsedBy: ({ writes }) => !!writes,
  isNeededBy: (_, { mounts }) => mounts.size > MANY_MOUNTS,
  create,
};
