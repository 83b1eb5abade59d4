import type { Undo } from '../../dom/listen.js';
import type { SparkUpdate } from '../../timeline/options.js';
import type { FrameTime, Mount, PlacedMount } from '../binding/mount.js';
import type { Crossing } from '../progress/crossings.js';

export interface MountCrossing extends Crossing {
  mount: Mount;
}

/** Something to do at a key, once the frame is drawn. */
export interface QueuedAction extends Pick<Crossing, 'direction' | 'position'> {
  run(): void;
}

/** One run of the engine, from reading the page to the last style. It is made, passed along and dropped. */
export interface Frame extends FrameTime {
  /** Whether React or the user asked for it, and not scrolling or a change to the page. */
  readonly isRequested: boolean;
  /** While it is set, no position moves and no style is released. */
  isPaused: boolean;
  /** Whether keys have been measured in it, and whether any had moved. */
  hasMeasured: boolean;
  hasMovedKeys: boolean;
  /** The mounts to measure before anything is drawn. */
  readonly toMeasure: Set<Mount>;
  /** The mounts to draw wherever the page is: their keys have moved, or their styles were taken off. */
  readonly toDraw: Set<Mount>;
  /** The mounts that it updates: those to draw, and those that scrolling concerns. */
  readonly mounts: PlacedMount[];
  /** What to call once all is drawn, from the last to the first. */
  readonly undos: Undo[];
  /** The keys with actions that have been crossed. */
  readonly crossings: MountCrossing[];
  /** What users' code has to hear of. */
  readonly actions: QueuedAction[];
  readonly updates: { mount: Mount; update: SparkUpdate }[];
}

export const createFrame = (isRequested: boolean, now: number): Frame => ({
  now,
  isRequested,
  isPaused: false,
  hasMeasured: false,
  hasMovedKeys: false,
  toMeasure: new Set(),
  toDraw: new Set(),
  mounts: [],
  undos: [],
  crossings: [],
  actions: [],
  updates: [],
});
