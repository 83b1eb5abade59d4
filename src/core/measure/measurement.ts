import type { Mount } from '../binding/mount.js';
import type { OffCause } from '../binding/off-cause.js';
import type { Frame } from '../loop/frame.js';
import type { Boxes } from './boxes.js';
import type { MeasureInput } from './locate.js';
import type { Measurer } from './measurer.js';
import type { Placement } from './placement.js';
import type { Scroller } from './scroller.js';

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
  /** Further elements whose boxes a feature reads. Like those that keys name, they lose our styles and are watched. */
  alsoMeasured: readonly Element[] | undefined;
  /** Set when its keys go by those of another mount. It is then placed after all jobs that have none. */
  dependsOn: Mount | undefined;
  /** Undefined when a key reads an anchor that has no box. */
  scroller: Scroller | undefined;
  placement: Placement | undefined;
}

/** Finding the keys of some mounts, all together. It is made, passed along and dropped. */
export interface Measurement {
  readonly frame: Frame;
  /** Those that are turned off are dropped after `resolveAnchor`. */
  jobs: Job[];
  /** These remember what they read, so ask them only while our styles are off the page. */
  readonly boxes: Boxes;
  readonly measurer: Measurer;
}

export type AnchorChanges = Partial<
  Pick<
    Job,
    | 'alsoMeasured'
    | 'anchor'
    | 'readsAnchorBox'
    | 'offCause'
    | 'readsEnd'
    | 'restyles'
    | 'scrollsWith'
    | 'tags'
  >
>;

export type RangeChanges = Partial<
  Pick<Job, 'defaultRange' | 'dependsOn' | 'maxScroll' | 'scroller' | 'tags'>
>;

/** What a measurement is about to read. */
export interface RevertScope {
  /** The elements that keys are measured on. */
  readonly anchors: Element[];
  /** Their ancestors. */
  readonly aroundAnchors: Element[];
  /** The anchors and their ancestors. No style of ours may move them during the measurement. */
  readonly elements: Element[];
  /** The ancestors of the anchors and of the jobs' elements. */
  readonly ancestors: Element[];
  /** The elements whose own styles are read. */
  readonly restyled: Element[];
  /** Whether the end of scrolling is read. */
  readonly readsEnd: boolean;
  /** The page as it is now, with our styles. */
  readonly boxes: Boxes;
}

/** For a feature's state that lasts for one measurement. It is made when it is first asked for. */
export function perMeasurement<State>(
  create: (measurement: Measurement) => State,
): (measurement: Measurement) => State {
  const states = new WeakMap<Measurement, State>();
  return (measurement) => {
    if (!states.has(measurement)) states.set(measurement, create(measurement));
    return states.get(measurement)!;
  };
}
