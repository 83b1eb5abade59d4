import type { Undo } from '../dom/listen.js';
import type { Item } from './binding/item.js';
import type { Frame } from './loop/frame.js';
import type { Job, Measurement } from './measure/measurement.js';
import type { Mount } from './binding/mount.js';

/**
 * Something that the engine does beside measuring, following and drawing. The core names none of them: it calls these
 * hooks, in this order within a frame, and on the features in the order of their list.
 */
export interface Feature {
  /** The first element has come. The undo is called when the last has gone. */
  start?(): Undo;
  /** A frame begins. Nothing that is written until `end` counts as a change to the page. */
  begin?(frame: Frame): void;
  /** Others have changed the page. */
  changed?(records: MutationRecord[], frame: Frame): void;
  /** The mounts of these items have been made, changed or removed. */
  committed?(items: Item[], frame: Frame): void;

  /** A measurement begins. This is the time to settle what each job is measured on. */
  prepare?(measurement: Measurement): void;
  /** Our styles are about to be taken off whatever could move these anchors, and off all that holds them. */
  beforeMeasure?(elements: Element[], measurement: Measurement): void;
  /** The page is bare, and each job has its scroller. Only read. */
  bound?(measurement: Measurement): void;
  /** A job's keys are found, and its placement can still be changed. */
  located?(job: Job, measurement: Measurement): void;
  /** Every mount has its new placement. */
  measured?(measurement: Measurement): void;
  /** A mount has lost its placement. */
  turnedOff?(mount: Mount): void;

  /** The scroll positions are read. This is the last time to add to `frame.toMeasure`. */
  scrolled?(frame: Frame): void;
  /** The frame's steps are chosen. */
  beforeUpdate?(frame: Frame): void;
  /** Each step knows where it goes, and tweens can still be changed. */
  afterUpdate?(frame: Frame): void;
  /** Each step is drawn. */
  drawn?(frame: Frame): void;
  /** Every style is written, and users' code is about to run. */
  end?(frame: Frame): void;
}
