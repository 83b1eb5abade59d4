import type { Undo } from '../../dom/listen.js';
import type { Placement } from '../measure/locate.js';
import type { Crossing } from '../progress/crossings.js';
import type { SparkUpdate } from '../../timeline/options.js';
import type { Mount } from '../binding/mount.js';

/** One mount's part in a frame. */
export interface Step {
  readonly mount: Mount;
  readonly placement: Placement;
  /** Set it before the mount is updated, to play a timed timeline wherever the page is. */
  isForced: boolean;
  /** Once it is updated: whether the drawn position is simply the scroll position. */
  followsScroll: boolean;
  /** Once it is updated: whether it has just begun to play forwards, from a standstill. */
  setsOff: boolean;
}

/** One run of the engine, from reading the page to the last style. It is made, passed along and dropped. */
export interface Frame {
  readonly now: number;
  /** Whether React or the user asked for it, and not scrolling or a change to the page. */
  readonly isRequested: boolean;
  /** While it is set, no position moves and nothing is released. */
  isPaused: boolean;
  /** Whether tweens move on. They do so once for each paint. */
  advancesTweens: boolean;
  /** Whether keys have been measured in it, and whether any had moved. */
  hasMeasured: boolean;
  hasMovedKeys: boolean;
  /** The mounts to measure before anything is drawn. */
  readonly toMeasure: Set<Mount>;
  /** The mounts to draw wherever the page is: their keys have moved, or their styles were taken off. */
  readonly toDraw: Set<Mount>;
  readonly steps: Step[];
  /** What to call once all is drawn, from the last to the first. */
  readonly undos: Undo[];
  /** Present while the page is kept from getting shorter. */
  releaseLength: Undo | undefined;
  /** What users' code has to hear of. A crossing that is `forClasses` only brings classes up to date. */
  readonly crossings: (Crossing & { mount: Mount; forClasses: boolean })[];
  readonly updates: { mount: Mount; update: SparkUpdate }[];
}

export const createFrame = (isRequested: boolean, now: number): Frame => ({
  now,
  isRequested,
  isPaused: false,
  advancesTweens: false,
  hasMeasured: false,
  hasMovedKeys: false,
  toMeasure: new Set(),
  toDraw: new Set(),
  steps: [],
  undos: [],
  releaseLength: undefined,
  crossings: [],
  updates: [],
});
