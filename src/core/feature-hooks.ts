import type { Undo } from '../dom/listen.js';
import type { ActionCall } from './actions/action-call.js';
import type { Item } from './binding/item.js';
import type { Driver, Mount } from './binding/mount.js';
import type { Frame } from './loop/frame.js';
import type { AnchorChanges, Job, Measurement, RangeChanges, RevertScope } from './measure/measurement.js';
import type { Placement, ResolvedValues } from './measure/placement.js';
import type { KeyframeLoader } from './render/keyframe-loader.js';

export type FeatureHooks = Stages & Listeners;

/**
 * Each stage is called for one timeline that uses the feature, and returns what the core is to go on with. Undefined
 * changes nothing. A feature gets the result of those before it.
 */
export interface Stages {
  /** Settles what a job is measured on. Our styles are still on the page. */
  resolveAnchor?(job: Readonly<Job>, measurement: Measurement): AnchorChanges | undefined;
  /** Settles its scroller and its default range. The page is without our styles now, so only read. */
  resolveRange?(job: Readonly<Job>, measurement: Measurement): RangeChanges | undefined;
  /** Gives values to draw in place of those that are written. The page is still without our styles. */
  resolveValues?(
    values: ResolvedValues | undefined,
    job: Readonly<Job>,
    measurement: Measurement,
  ): ResolvedValues | undefined;
  /** Moves the keys that have been found. */
  mapRange?(placement: Placement, job: Readonly<Job>, measurement: Measurement): Placement | undefined;
  /** Stands in for keys that cannot be found, since the anchor has no box. */
  fallbackPlacement?(mount: Mount): Placement | undefined;
  /** Chooses what moves the drawn position. The last feature that answers wins. */
  driver?(mount: Mount, placement: Placement): Driver | undefined;
  /** Chooses how the keyframes go to the animator. The last feature that answers wins. */
  loader?(mount: Mount, placement: Placement): KeyframeLoader | undefined;
  /** Carries out an action that is neither a handler nor a custom action. */
  runAction?(action: ActionCall): void;
}

/** These hear of the whole page, once a timeline has used the feature. They are listed in the order of a frame. */
export interface Listeners {
  /** The first element has come. The undo is called when the last has gone. */
  start?(): Undo;
  /** Nothing that is written from here to `endFrame` counts as a change to the page. */
  beginFrame?(frame: Frame): void;
  /** Others have changed the page. */
  mutated?(records: MutationRecord[], frame: Frame): void;
  /** The mounts of these items have been made, changed or removed. */
  committed?(items: Item[], frame: Frame): void;
  /** These items keep their mounts and their plans, but the functions in their descriptions may be new. */
  rerendered?(items: Item[], frame: Frame): void;

  beforeMeasure?(measurement: Measurement): void;
  /** Our styles are about to come off whatever could move an anchor. Returns more elements to take them off. */
  beforeRevert?(scope: RevertScope, measurement: Measurement): Element[] | void;
  /** Every job has its scroller and its range. Only read. */
  afterRevert?(measurement: Measurement): void;
  /** A job has its new placement, or none, and its mount still has the old one. */
  located?(job: Readonly<Job>, measurement: Measurement): void;
  afterMeasure?(measurement: Measurement): void;
  /** A mount has lost its placement. If it has only got a new plan, it is measured again in the same frame. */
  unplaced?(mount: Mount): void;
  /** A mount has been found disabled or hidden, or is about to be removed. */
  turnedOff?(mount: Mount): void;

  /** The scroll positions are read. This is the last time to add to `frame.toMeasure`. */
  afterScroll?(frame: Frame): void;
  /** `frame.mounts` is filled in. */
  beforeUpdate?(frame: Frame): void;
  /** Their drivers have run, and nothing is drawn yet. */
  afterUpdate?(frame: Frame): void;
  afterRender?(frame: Frame): void;
  /** Every style is written, and users' code is about to run. */
  endFrame?(frame: Frame): void;

  /** Of the elements that have changed size, returns those that count as a change to the page. */
  filterResizes?(elements: Element[]): Element[];
  /**
   * Replaces `remeasure` after a change to the page, for a feature that can measure fewer mounts. Returns the furthest
   * that a key has moved.
   */
  remeasureOutdated?(frame: Frame, mounts: readonly Mount[]): number;
}
