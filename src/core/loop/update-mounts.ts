import { runActions } from '../actions/run-actions.js';
import { rendererOf } from '../binding/lifecycle.js';
import { isPlaced, type PlacedMount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import { takeCrossings, takeRatio } from '../progress/crossings.js';
import type { Frame } from './frame.js';

function chooseMounts({ trackers }: Engine, { toDraw, mounts }: Frame): void {
  for (const mount of toDraw) if (isPlaced(mount)) mounts.push(mount);
  for (const tracker of trackers.all())
    for (const mount of tracker.takeScrolled()) if (!toDraw.has(mount) && isPlaced(mount)) mounts.push(mount);
}

function queueActions(engine: Engine, frame: Frame, mount: PlacedMount, isOnKey?: boolean): void {
  for (const found of takeCrossings(mount.item.progress, mount.placement, mount.plan.keyframes, isOnKey) ??
    []) {
    const crossing = { ...found, mount };
    frame.crossings.push(crossing);
    frame.actions.push({ ...found, run: () => runActions(engine, crossing) });
  }
}

/** Has a mount's callbacks told of its progress. `change` is the sign of the change in its ratio. */
export function queueUpdate({ updates }: Frame, mount: PlacedMount, change: number): void {
  const { item, plan, placement, driver } = mount;
  if (!item.description.callback && !plan.options.onUpdate) return;
  const { ratio, position, velocity } = item.progress;
  // A page that grows lowers the ratio too, though nobody has turned back.
  const direction = driver.turningPoints ? (change as 1 | -1) : placement.scroller.direction;
  updates.push({ mount, update: { ratio, position, direction, velocity } });
}

function render(engine: Engine, frame: Frame, mount: PlacedMount): void {
  const { progress } = mount.item;
  const isOnKey = mount.driver.isOnKey?.(mount);
  rendererOf(engine, mount)?.draw(mount.player!, progress.position, isOnKey);
  if (mount.plan.hasActions) queueActions(engine, frame, mount, isOnKey);
  const change = takeRatio(progress, mount.driver.ratioRange?.(mount) ?? mount.placement);
  if (change) queueUpdate(frame, mount, change);
}

/** Brings mounts in line with their scrollers: progress first, then drawing. What users' code has to hear of is queued. */
export function updateMounts(engine: Engine, frame: Frame): void {
  const { active } = engine.features;
  if (!frame.isPaused) chooseMounts(engine, frame);
  for (const hooks of active) hooks.beforeUpdate?.(frame);
  for (const mount of frame.mounts) mount.driver.update(mount, frame);
  for (const hooks of active) hooks.afterUpdate?.(frame);
  for (const mount of frame.mounts) render(engine, frame, mount);
  for (const hooks of active) hooks.afterRender?.(frame);
}
