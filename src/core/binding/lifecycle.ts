import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { isSamePlacement, type Placement } from '../measure/placement.js';
import type { ElementRenderer } from '../render/element-renderer.js';
import type { KeyframeLoader } from '../render/keyframe-loader.js';
import type { Item } from './item.js';
import type { Mount, PlacedMount } from './mount.js';
import type { Plan } from './plan.js';
import { scrollDriver } from './scroll-driver.js';

// Every change to a mount's plan, placement, driver and player.
//
//   enter ──► off ──place──► placed ──addPlayer, place──► rendered
//              ▲               │                             │
//              └────────── turnOff, replan ──────────────────┘         remove ──► gone

const createMount = (item: Item, element: Element, plan: Plan, link: unknown): Mount => ({
  item,
  element,
  plan,
  link,
  placement: undefined,
  offCause: undefined,
  activeRange: undefined,
  driver: scrollDriver,
  player: undefined,
  isRendered: false,
  isGone: false,
  measuredAt: 0,
  styledAt: 0,
  mustRestyle: false,
});

/** The renderer that has a mount's player. */
export function rendererOf({ renderers }: Engine, { element, player }: Mount): ElementRenderer | undefined {
  const renderer = player && renderers.on(element);
  if (renderer?.players.includes(player!)) return renderer;
}

export function enter({ mounts }: Engine, item: Item, element: Element, plan: Plan, link: unknown): Mount {
  const mount = createMount(item, element, plan, link);
  mounts.add(mount);
  return mount;
}

function dropPlayer(engine: Engine, frame: Frame, mount: Mount): void {
  const rest = mount.player && engine.renderers.exclude(mount.player);
  for (const { target } of rest?.players ?? []) {
    const other = engine.mounts.of(target.item);
    if (other) frame.toMeasure.add(other);
  }
}

function unplace(engine: Engine, frame: Frame, mount: Mount): void {
  const { placement } = mount;
  dropPlayer(engine, frame, mount);
  engine.changes.dirty.delete(mount);
  mount.isRendered = false;
  mount.placement = mount.activeRange = undefined;
  if (!placement) return;
  engine.trackers.of(placement.scroller)?.delete(mount);
  for (const hooks of engine.features.active) hooks.unplaced?.(mount);
}

/** Its element gets its own styles back. The keys that it has passed stay passed. */
export function turnOff(engine: Engine, frame: Frame, mount: Mount): void {
  unplace(engine, frame, mount);
  for (const hooks of engine.features.active) hooks.turnedOff?.(mount);
}

/** Gives it another plan or proxy. */
export function replan(engine: Engine, frame: Frame, mount: Mount, plan: Plan, link: unknown): void {
  unplace(engine, frame, mount);
  engine.mounts.delete(mount);
  mount.plan = plan;
  mount.link = link;
  engine.mounts.add(mount);
}

export function remove(engine: Engine, frame: Frame, mount: Mount): void {
  turnOff(engine, frame, mount);
  engine.changes.dirty.delete(mount);
  engine.mounts.delete(mount);
  mount.isGone = true;
}

/** Adds its player to its element's renderer. It is shown once that has read the element, and it is placed. */
export const addPlayer = ({ renderers }: Engine, mount: Mount): ElementRenderer =>
  renderers.include((mount.player ??= renderers.factory.createPlayer(mount)));

/** Hands its keys to its tracker and its renderer. Returns how far they have moved. */
export function place(engine: Engine, frame: Frame, mount: Mount, placement: Placement): number {
  const { placement: before, activeRange: rangeBefore, plan, player } = mount;
  const renderer = rendererOf(engine, mount);
  const isRendered = !!renderer || !plan.writes;
  const hasMoved = !before || !isSamePlacement(before, placement);
  if (!hasMoved && isRendered === mount.isRendered) return 0;

  let driver = scrollDriver;
  let loader: KeyframeLoader | undefined;
  for (const hooks of engine.features.of(plan)) {
    driver = hooks.driver?.(mount, placement) ?? driver;
    loader = hooks.loader?.(mount, placement) ?? loader;
  }
  // A deferred element was measured with its own transform on. Drawing now replaces parts of that transform, which moves
  // the keys of the element and of all inside it.
  if (before && !mount.isRendered && renderer?.own?.replaced.length) engine.changes.note();
  if (before && before.scroller !== placement.scroller) engine.trackers.of(before.scroller)?.delete(mount);
  mount.isRendered = isRendered;
  mount.placement = placement;
  mount.driver = driver;
  mount.activeRange = driver.activeRange?.(mount as PlacedMount) ?? placement;
  engine.trackers.of(placement.scroller)?.add(mount);
  if (player) renderer?.place(player, placement, loader);
  frame.toDraw.add(mount);
  frame.hasMovedKeys ||= hasMoved;
  return rangeBefore ? Math.abs(mount.activeRange.start - rangeBefore.start) : 0;
}

/** Has the mounts of a renderer whose styles have been taken off drawn again in this frame. */
export function redraw({ mounts }: Engine, frame: Frame, renderer: ElementRenderer): void {
  for (const { target } of renderer.players) {
    const mount = mounts.of(target.item);
    if (mount) frame.toDraw.add(mount);
  }
}

/** Whether the own styles that were last read will do, so that reading them again can be put off. */
export const canKeepOwnStyle = (engine: Engine, mount: Mount): boolean =>
  !mount.mustRestyle && !!rendererOf(engine, mount)?.own;

/** Has its own styles read at its next measurement, which also settles anew what can be released. */
export function restyle(engine: Engine, mount: Mount): void {
  if (!mount.isRendered) return;
  mount.mustRestyle = true;
  rendererOf(engine, mount)?.invalidateRelease();
}
