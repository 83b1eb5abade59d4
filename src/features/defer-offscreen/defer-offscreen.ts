import { isElement } from '../../dom/elements.js';
import { framesChildren } from '../../keyframes/traits.js';
import { mayHoldAbsolute } from '../../core/render/holds-absolute.js';
import { ownerOf } from '../../core/binding/item.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { Placement } from '../../core/measure/locate.js';
import { memoize } from '../../core/measure/memoize.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { chunkAt } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame } from '../../core/loop/frame.js';
import { canKeepOwnStyle } from '../../core/binding/lifecycle.js';
import type { Job } from '../../core/measure/measurement.js';
import type { Mount } from '../../core/binding/mount.js';

/** Those that are near are then measured twice, and a page with no more mounts than this would gain little. */
const MANY_MOUNTS = 500;

/** A browser that scrolls ahead of script shows what it has painted: in Chromium, 4000px around the view. */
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
const needsOurFrame = ({ element, plan, state }: Mount, boxes: Boxes): boolean =>
  state === 'off' &&
  !!plan.writes?.styles.some(framesChildren) &&
  boxes.positionOf(element) === 'static' &&
  mayHoldAbsolute(element);

/** Whether its placement tells when it comes into view, and its player moves nothing else, as far as its plan says. */
const mayWait = ({ mount, anchor, isMeasured }: Job): boolean =>
  isMeasured && anchor === ownerOf(mount) && !mount.plan.writes?.mayChangeLayout;

/** Matches share their host's anchor. One look at that spares them all from being measured twice. */
function isNearView(anchor: Element): boolean {
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  return Math.max(top, left, -bottom, -right) < UNPAINTED;
}

/** The same, once the page has been read. */
const canWait = ({ mount, scroller, isMeasured, isLate }: Job, boxes: Boxes): boolean =>
  !!scroller &&
  isMeasured &&
  !isLate &&
  movesOnlyWith(mount.element, scroller, boxes) &&
  !needsOurFrame(mount, boxes);

/**
 * On a crowded page an element's own styles are read only when it could be seen. So a new one gets its keys at once,
 * and its player later. Its actions and callbacks need only the keys, and do not wait.
 */
export function waiting(engine: Engine): Feature {
  const deferred = new Set<Mount>();
  /** The jobs of this measurement whose reading has been put off. */
  let postponed: Job[] = [];
  const checkedChunks = new WeakMap<Scroller, number>();

  function wake(mount: Mount, frame: Frame): void {
    deferred.delete(mount);
    mount.mustRestyle = true;
    frame.toMeasure.add(mount);
  }

  const mayPostpone = (mount: Mount): boolean =>
    mount.state === 'drawn'
      ? canKeepOwnStyle(engine, mount) && !couldBeSeen(mount.placement!)
      : !mount.mustRestyle;

  return {
    prepare({ jobs, frame }) {
      const hasManyMounts = engine.mounts.size > MANY_MOUNTS && !frame.isPaused;
      const isHostNear = memoize(isNearView);
      postponed = [];
      for (const job of jobs) {
        if (!job.restyles || job.offCause) continue;
        deferred.delete(job.mount);
        if (!hasManyMounts || !mayWait(job) || !mayPostpone(job.mount)) continue;
        if (job.anchor !== job.mount.element && isHostNear(job.anchor)) continue;
        job.restyles = false;
        postponed.push(job);
      }
    },

    bound({ boxes }) {
      for (const job of postponed) if (canWait(job, boxes)) deferred.add(job.mount);
    },

    measured({ frame }) {
      for (const { mount } of postponed) {
        if (!mount.placement) deferred.delete(mount);
        else if (!deferred.has(mount) || couldBeSeen(mount.placement)) wake(mount, frame);
      }
      postponed = [];
    },

    changed(records, frame) {
      if (!deferred.size) return;
      // What has changed inside one may be an absolute child.
      for (const target of new Set(records.map((record) => record.target)))
        if (isElement(target))
          for (const mount of engine.mounts.around(target)) if (mount.state === 'waiting') wake(mount, frame);
    },

    scrolled(frame) {
      if (!deferred.size) return;
      // Within one step nothing comes near enough to matter.
      const moved = engine.trackers
        .scrollers()
        .filter((scroller) => checkedChunks.get(scroller) !== chunkAt(scroller.position));
      for (const scroller of moved) checkedChunks.set(scroller, chunkAt(scroller.position));
      if (moved.length) for (const mount of deferred) if (couldBeSeen(mount.placement!)) wake(mount, frame);
    },

    turnedOff: (mount) => void deferred.delete(mount),
  };
}
