import { hideClasses, showClasses } from '../../features/class-actions/classes.js';
import type { Drawing } from '../render/element-renderer.js';
import { Picture } from '../render/keyframe-player.js';
import type { Item } from './item.js';
import type { Plan } from './plan.js';
import { isSamePlacement, type Placement } from '../measure/locate.js';
import { toKeys, type Range } from '../progress/keys.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { createMount, type Footprint, type Mount } from './mount.js';

// Every change in the state of a mount.
//
//   enter ──► off ──place──► waiting ──takePicture, place──► drawn
//              ▲                │                              │
//              └─────────── turnOff, replan ───────────────────┘         remove ──► gone

/** The drawing that has a mount's picture. */
export function drawingOf({ drawings }: Engine, { element, picture }: Mount): Drawing | undefined {
  const drawing = picture && drawings.on(element);
  if (drawing?.pictures.includes(picture!)) return drawing;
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
  if (change(mount)) engine.changes.suspect(mount);
}

function dropPicture(engine: Engine, frame: Frame, mount: Mount): void {
  const rest = mount.picture && engine.drawings.exclude(mount.picture);
  for (const { target } of rest?.pictures ?? []) {
    const other = engine.mounts.of(target.item);
    if (other) frame.toMeasure.add(other);
  }
}

function dropPlacement(engine: Engine, frame: Frame, mount: Mount): void {
  const { placement } = mount;
  dropPicture(engine, frame, mount);
  setFootprint(engine, mount, undefined);
  engine.gliding.delete(mount);
  engine.changes.suspects.delete(mount);
  mount.state = 'off';
  mount.placement = mount.reach = undefined;
  if (!placement) return;
  engine.lanes.of(placement.scroller)?.delete(mount);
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
  engine.changes.suspects.delete(mount);
  engine.mounts.delete(mount);
  mount.state = 'gone';
}

/** Puts its picture in its element's drawing. It is shown once the drawing has read the element, and it is placed. */
export const takePicture = ({ drawings }: Engine, mount: Mount): Drawing =>
  drawings.include((mount.picture ??= new Picture(mount)));

export function setFootprint({ resizing }: Engine, mount: Mount, footprint: Footprint | undefined): void {
  mount.footprint = footprint;
  if (footprint && footprint !== 'steady') resizing.add(mount);
  else resizing.delete(mount);
}

function reachOf({ plan }: Mount, placement: Placement): Range {
  const { triggers, start, end, entry, exit } = placement;
  const resets = plan.options.rewind === 'reset';
  if (!triggers && !resets) return placement;
  return toKeys([...(triggers ?? [start, end]), ...(resets ? [entry, exit] : [])]);
}

/** Hands its keys to its lane and its drawing. Returns how far they have moved. */
export function place(engine: Engine, frame: Frame, mount: Mount, placement: Placement): number {
  const { placement: before, reach: reachBefore, plan, picture } = mount;
  const drawing = drawingOf(engine, mount);
  const state = drawing || !plan.writes ? 'drawn' : 'waiting';
  const hasMoved = !before || !isSamePlacement(before, placement);
  if (!hasMoved && state === mount.state) return 0;

  // Keys that were measured in it or on it have counted the parts of its transform that it now replaces.
  if (mount.state === 'waiting' && drawing?.own?.replaced.length) engine.changes.note();
  if (before && before.scroller !== placement.scroller) engine.lanes.of(before.scroller)?.delete(mount);
  mount.state = state;
  mount.placement = placement;
  mount.reach = reachOf(mount, placement);
  engine.lanes.of(placement.scroller)?.add(mount);
  if (picture) drawing?.place(picture, placement);
  frame.toDraw.add(mount);
  frame.hasMovedKeys ||= hasMoved;
  if (!mount.showsClasses) {
    mount.showsClasses = true;
    changeClasses(engine, mount, showClasses);
  }
  return reachBefore ? Math.abs(mount.reach.start - reachBefore.start) : 0;
}

/** Has the mounts of a drawing that has been taken off drawn again in this frame. */
export function redraw({ mounts }: Engine, frame: Frame, drawing: Drawing): void {
  for (const { target } of drawing.pictures) {
    const mount = mounts.of(target.item);
    if (mount) frame.toDraw.add(mount);
  }
}

/** Whether it could be drawn with what is known of its own styles, should reading them again be put off. */
export const canKeepOwnStyle = (engine: Engine, mount: Mount): boolean =>
  !mount.mustRestyle && !!drawingOf(engine, mount)?.own;

/** Has its own styles read at its next measurement, and what it has let go judged anew. */
export function restyle(engine: Engine, mount: Mount): void {
  if (mount.state !== 'drawn') return;
  mount.mustRestyle = true;
  drawingOf(engine, mount)?.retake();
}
