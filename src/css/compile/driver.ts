import type { Animation, Timing } from './animations.js';
import type { Setting } from './sum.js';
import { keysOf, tracksOf, type Key, type Track } from './tracks.js';
import type { Trigger } from './trigger.js';
import { numberingOf } from './turns.js';
import type { Group } from './variants.js';

/** A group's keyframes as tracks, with their keys resolved for inside or outside a pin. */
export interface Part extends Group {
  tracks: Track[];
  /** In order, and one for each place. */
  keys: Key[];
}

/** What drives a host's timelines: scrolling, or time. */
export interface Driver {
  /** The animations that draw some of a part's tracks. */
  animate(part: Part, tracks: Track[]): Animation[];
  /** The timing of the marker. */
  span: Timing;
  /** Empty animations by which script sees whether the page is as the sheet expects. */
  probes: Animation[];
  trigger?: Trigger;
  /**
   * Set for a reveal, which is shown whole at the end of the page until script has checked it.
   * While one of the timings in `unless` runs, it needs no such help.
   */
  wholeAtEnd?: { unless: Timing[] };
  /** Conditions for `@supports`. */
  features: string[];
  /** Conditions for `@media`. */
  heights: string[];
}

export const partOf = (group: Group, setting: Setting): Part => ({
  ...group,
  tracks: tracksOf(group.keyframes, setting, group.selector ? numberingOf(group.selector) : undefined),
  keys: keysOf(group.keyframes, setting),
});
