import { rendererOf } from '../binding/lifecycle.js';
import { isPlaced, type Mount, type PlacedMount } from '../binding/mount.js';
import { scrollDriver } from '../binding/scroll-driver.js';
import type { Engine } from '../engine.js';
import { MAX_DRIFT } from '../invalidation/changes.js';
import type { ScrollTracker } from './scroll-tracker.js';

/** Whether it has actions, a `callback` or `onUpdate`. */
export const hasListeners = ({ item, plan }: Mount): boolean =>
  plan.hasActions || !!item.description.callback || !!plan.options.onUpdate;

function needsScript(engine: Engine, tracker: ScrollTracker, mount: PlacedMount): boolean {
  const { driver, plan } = mount;
  if (driver.turningPoints) return driver.turningPoints(mount).some((point) => tracker.hasCrossed(point));
  if (driver !== scrollDriver || plan.options.once || hasListeners(mount)) return true;
  const delegate = rendererOf(engine, mount)?.delegate;
  return !!plan.writes && (!delegate || !!delegate.updateRest);
}

/**
 * False when native animations draw everything that the latest scrolling affects. The mounts' positions then go stale,
 * until the next frame that runs.
 */
export function needsFrame(engine: Engine, tracker: ScrollTracker): boolean {
  const scrolled = tracker.scrolledWithinChunk();
  return (
    !scrolled ||
    scrolled.some((mount) => isPlaced(mount) && needsScript(engine, tracker, mount)) ||
    (engine.changes.hasDue() && tracker.near(MAX_DRIFT).some((mount) => engine.changes.isOutdated(mount)))
  );
}
