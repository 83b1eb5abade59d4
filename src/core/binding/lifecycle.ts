import { hideClasses, showClasses } from '../../features/class-actions/classes.js';
import type { ElementRenderer } from '../render/element-renderer.js';
import { KeyframePlayer } from '../render/keyframe-player.js';
import type { Item } from './item.js';
import type { Plan } from './plan.js';
import { isSamePlacement, type Placement } from '../measure/locate.js';
import { toKeys, type Range } from '../progress/keys.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { createMount, type LayoutImpact, type Mount } from './mount.js';

// Every change in the state of a mount.
//
//   enter ──► off ──place──► waiting ──takePicture, place──► drawn
//              ▲                │                              │
//              └─────────── turnOff, replan ───────────────────┘         remove ──► gone

/** The renderer that has a mount's picture. */
export function rendererOf({ renderers }: Engine, { element, player }: Mount): ElementRenderer | undefined {
  const renderer = player && renderers.on(element);
  if (renderer?.players.includes(player!)) return renderer;
}

export function enter({ mounts }: Engine, item: Item, element: Element, plan: Plan, link: unknown): Mount {
  const mount = createMount(item, element, plan, link);
  mounts.add(mount);
  forgetOtherClasses(mount);
  return mount;
}

/** What class actions have done under another plan is no longer wanted. The next step applies those of this one. */
function forgetOtherClasses({ item, plan }: Mount): void {
  if (item.classes && item.classes.actions !== plan.classActions)
    item.classes = { actions: undefined, changes: new Map() };
}

/** Classes of ours can change the element's styles and its place, as anyone's can. */
function changeClasses(engine: Engine, mount: Mount, change: (mount: Mount) => boolean): void {
  if (change(mount)) engine.changes.markDirty(mount);
}

function dropPlayer(engine: Engine, frame: Frame, mount: Mount): void {
  const rest = mount.player && engine.renderers.exclude(mount.player);
  for (const { target } of rest?.players ?? []) {
    const other = engine.mounts.of(target.item);
    if (other) frame.toMeasure.add(other);
  }
}

function dropPlacement(engine: Engine, frame: Frame, mount: Mount): void {
  const { placement } = mount;
  dropPlayer(engine, frame, mount);
  setImpact(engine, mount, undefined);
  engine.tweening.delete(mount);
  engine.changes.dirty.delete(mount);
  mount.state = 'off';
  mount.placement = mount.activeRange = undefined;
  if (!placement) return;
  engine.trackers.of(placement.scroller)?.delete(mount);
  for (const feature of engine.features) feature.turnedOff?.(mount);
}

/** Its styles and classes go back, and it keeps what it has passed. */
export function turnOff(engine: Engine, frame: Frame, mount: Mount): void {
  dropPlacement(engine, frame, mount);
  if (!mount.showsClasses) return;
  mount.showsClasses = false;
  changeClasses(engine, mount, hideClasses);
}

/** Gives it another plan or proxy. Its classes stay if their actions do, since its keys are measured with them. */
export function replan(engine: Engine, frame: Frame, mount: Mount, plan: Plan, link: unknown): void {
  (plan.classActions === mount.plan.classActions ? dropPlacement : turnOff)(engine, frame, mount);
  engine.mounts.delete(mount);
  mount.plan = plan;
  mount.link = link;
  engine.mounts.add(mount);
  forgetOtherClasses(mount);
}

export function remove(engine: Engine, frame: Frame, mount: Mount): void {
  turnOff(engine, frame, mount);
  engine.changes.dirty.delete(mount);
  engine.mounts.delete(mount);
  mount.state = 'gone';
}

/** Puts its player in its element's renderer. It is shown once the renderer has read the element, and it is placed. */
export const addPlayer = ({ renderers }: Engine, mount: Mount): ElementRenderer =>
  renderers.include((mount.player ??= new KeyframePlayer(mount)));

export function setImpact({ resizing }: Engine, mount: Mount, impact: LayoutImpact | undefined): void {
  mount.impact = impact;
  if (impact && impact !== 'steady') resizing.add(mount);
  else resizing.delete(mount);
}

function activeRangeOf({ plan }: Mount, placement: Placement): Range {
  const { triggers, start, end, entry, exit } = placement;
  const resets = plan.options.rewind === 'reset';
  if (!triggers && !resets) return placement;
  return toKeys([...(triggers ?? [start, end]), ...(resets ? [entry, exit] : [])]);
}

/** Hands its keys to its tracker and its renderer. Returns how far they have moved. */
export function place(engine: Engine, frame: Frame, mount: Mount, placement: Placement): number {
  const { placement: before, activeRange: rangeBefore, plan, player } = mount;
  const renderer = rendererOf(engine, mount);
  const state = renderer || !plan.writes ? 'drawn' : 'waiting';
  const hasMoved = !before || !isSamePlacement(before, placement);
  if (!hasMoved && state === mount.state) return 0;

  // Keys that were measured in it or on it have counted the parts of its transform that it now replaces.
  if (mount.state === 'waiting' && renderer?.own?.replaced.length) engine.changes.note();
  if (before && before.scroller !== placement.scroller) engine.trackers.of(before.scroller)?.delete(mount);
  mount.state = state;
  mount.placement = placement;
  mount.activeRange = activeRangeOf(mount, placement);
  engine.trackers.of(placement.scroller)?.add(mount);
  if (player) renderer?.place(player, placement);
  frame.toDraw.add(mount);
  frame.hasMovedKeys ||= hasMoved;
  if (!mount.showsClasses) {
    mount.showsClasses = true;
    changeClasses(engine, mount, showClasses);
  }
  return rangeBefore ? Math.abs(mount.activeRange.start - rangeBefore.start) : 0;
}

/** Has the mounts of a renderer that has been taken off drawn again in this frame. */
export function redraw({ mounts }: Engine, frame: Frame, renderer: ElementRenderer): void {
  for (const { target } of renderer.players) {
    const mount = mounts.of(target.item);
    if (mount) frame.toDraw.add(mount);
  }
}

/** Whether it could be drawn with what is known of its own styles, should reading them again be put off. */
export const canKeepOwnStyle = (engine: Engine, mount: Mount): boolean =>
  !mount.mustRestyle && !!rendererOf(engine, mount)?.own;

/** Has its own styles read at its next measurement, and what it has released judged anew. */
export function restyle(engine: Engine, mount: Mount): void {
  if (mount.state !== 'drawn') return;
  mount.mustRestyle = true;
  rendererOf(engine, mount)?.invalidateRelease();
}
