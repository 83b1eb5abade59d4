import { NEAR, STEP, stepAt } from './draw/compositor.js';
import type { Axis } from './measure/axis.js';
import { Scroller } from './measure/scroller.js';
import type { Mount } from './mounts.js';

/** The mounts that follow one scroller. */
export interface Lane {
  readonly mounts: Set<Mount>;
  /** Those that were near at the last step, so that the frames until the next need not look at the rest. */
  nearby: Mount[];
  /** Where the scroller was when they were last drawn. `step` is NaN once keys have moved. */
  position: number;
  step: number;
  /** What its snapping runs under. */
  readonly snapKey: object;
}

export const lanes = /* @__PURE__ */ new Map<Scroller, Lane>();

/** Opens a lane for it if there is none. */
export function scrollerOf(source: Element, axis: Axis): Scroller {
  for (const scroller of lanes.keys())
    if (scroller.source === source && scroller.axis === axis) return scroller;
  const scroller = new Scroller(source, axis);
  lanes.set(scroller, { mounts: new Set(), nearby: [], position: 0, step: NaN, snapKey: {} });
  return scroller;
}

/** Enters a mount in the lane of its placement, or takes it out. */
export function setInLane(mount: Mount, isIn: boolean): void {
  const lane = mount.placement && lanes.get(mount.placement.scroller);
  if (!lane) return;
  lane.mounts[isIn ? 'add' : 'delete'](mount);
  lane.step = NaN;
}

/** Those of the mounts whose keys are within `margin` px of a stretch. */
export const within = (mounts: Iterable<Mount>, from: number, to: number, margin: number): Mount[] =>
  [...mounts].filter(
    ({ placement }) =>
      placement &&
      placement.start <= Math.max(from, to) + margin &&
      placement.end >= Math.min(from, to) - margin,
  );

/** The mounts that the scrolling since the last call concerns. */
export function takeScrolled(lane: Lane, { position, farEnd: max, isNative }: Scroller): Mount[] {
  const before = lane.position;
  // The far end counts as a step of its own, and the browser's timeline lagging behind as half a step.
  const step = position === max ? -1 : stepAt(position) + (isNative ? 0 : 0.5);
  const isNewStep = step !== lane.step;
  lane.position = position;
  lane.step = step;
  // Most frames concern only the ranges that were crossed. A new step concerns those near too.
  if (isNewStep) return (lane.nearby = within(lane.mounts, before, position, NEAR + STEP));
  return position === before ? [] : within(lane.nearby, before, position, 0);
}
