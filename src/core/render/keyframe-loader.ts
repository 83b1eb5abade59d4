import type { Actor, AnimatorInstance, BundledActor } from '../../keyframes/animator.js';
import type { Entry, ParsedKeyframe } from '../../timeline/parse.js';
import type { Target } from '../binding/item.js';
import type { Placement } from '../measure/placement.js';

/** An animator's instance with its one actor. An instance has one position, so each other position needs a layer. */
export interface Layer {
  readonly instance: AnimatorInstance;
  readonly actor: Actor & Partial<BundledActor>;
  /** Set it to have the layer stay at this position. */
  fixedAt: number | undefined;
}

/** Picks the entries that a layer draws. */
export type EntryFilter = (entry: Entry) => boolean;

export interface LoadRequest {
  target: Target;
  placement: Placement;
  keyframes: ParsedKeyframe[];
  /** Gives the animator keyframes, in one layer for each filter. Remove those that it has before calling this again. */
  fill(keyframes: ParsedKeyframe[], filters: EntryFilter[]): Layer[];
}

/** Gives a timeline's keyframes to its animator, where they are not simply to be drawn as written. */
export interface KeyframeLoader {
  /** Whether loading draws on the element. */
  readonly paints: boolean;
  load(request: LoadRequest): void;
  /** Whether what it has loaded still holds, when all keys have moved by one distance. */
  canShift(before: Placement, after: Placement): boolean;
}
