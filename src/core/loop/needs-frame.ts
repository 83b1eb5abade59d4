// What goes on without script, and so needs no frame of ours.
import type { Placement } from '../measure/locate.js';
import { MAX_DRIFT } from '../invalidation/changes.js';
import type { Engine } from '../engine.js';
import type { ScrollTracker } from './scroll-tracker.js';
import { rendererOf } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';

/** Whether users' code hears how far it has come. */
export const hasListeners = ({ item, plan }: Mount): boolean =>
  plan.hasActions || !!item.description.callback || !!plan.options.onUpdate;

/** The positions at which scrolling can start a timed timeline, or take it back. */
const turningPoints = ({ triggers, start, entry, exit }: Placement): number[] => [
  ...(triggers ?? [start]),
  entry,
  exit,
];

function needsScript(engine: Engine, tracker: ScrollTracker, mount: Mount): boolean {
  const { options, writes } = mount.plan;
  if (options.duration) return turningPoints(mount.placement!).some((point) => tracker.hasCrossed(point));
  if (hasListeners(mount) || options.once || options.smooth) return true;
  const overlay = rendererOf(engine, mount)?.overlay;
  return !!writes && (!overlay || !!overlay.updateRest);
}

/**
 * Whether a tracker's latest scrolling can do without a frame, since the browser draws all that it concerns.
 * Its mounts then fall behind, and the next frame that runs catches up with them.
 */
export function isUnattended(engine: Engine, tracker: ScrollTracker): boolean {
  const scrolled = tracker.scrolledWithinChunk();
  return (
    !!scrolled &&
    !scrolled.some((mount) => needsScript(engine, tracker, mount)) &&
    !tracker.near(MAX_DRIFT).some((mount) => engine.changes.isOutdated(mount))
  );
}
