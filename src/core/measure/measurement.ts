import type { OffCause } from '../binding/off-cause.js';
import type { Boxes } from './boxes.js';
import type { MeasureInput, Placement } from './locate.js';
import type { Measurer } from './measurer.js';
import type { Scroller } from './scroller.js';
import type { Frame } from '../loop/frame.js';
import type { Mount } from '../binding/mount.js';

/** One mount's part in a measurement. Each stage fills in more of it. */
export interface Job extends MeasureInput {
  readonly mount: Mount;
  /** The element that its `proxy` stands for. */
  readonly proxy: Element | undefined;
  /** Set when the timeline is to be turned off, and not measured. */
  offCause: OffCause | undefined;
  /** Whether the element's own styles are read, which a mount needs to get its player. */
  restyles: boolean;
  /** Whether the end of scrolling is read too, with none of our styles near it. */
  readsEnd: boolean;
  /** For a card that a row carries: the position at which that row stops. */
  rowEnd?: number;
  /** Whether it is placed after all others, since it depends on one of them. */
  isLate: boolean;
  /** Undefined when a key reads an anchor that has no box. */
  scroller: Scroller | undefined;
  placement: Placement | undefined;
}

/** Finding the keys of some mounts, all together. It is made, passed along and dropped. */
export interface Measurement {
  readonly frame: Frame;
  readonly jobs: Job[];
  /** These remember what they read, so ask them only once the page is bare. */
  readonly boxes: Boxes;
  readonly measurer: Measurer;
}
