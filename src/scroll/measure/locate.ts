import { clamp } from '../../keyframes/values.js';
import type { Target } from '../item.js';
import { spanOf } from './ruler.js';
import type { Scroller } from './scroller.js';
import { hundredOf } from './units.js';
import { toKeys, type Keys } from '../progress/keys.js';
import { report, reportThrow } from '../report.js';
import type { Place } from '../../timeline/key.js';
import { positionOf, type Geometry } from '../../timeline/position.js';

/** Where a timeline lies on its scroller. This is what measuring hands on. */
export interface Placement extends Keys {
  scroller: Scroller;
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  isMotionReduced: boolean;
}

/** What a target's keys are measured on. */
export interface Gauge {
  anchor: Element;
  /** The anchor's `offsetFrame`, if it still has a transform of ours. */
  frame?: Element;
  /** False when the anchor has no box, or nothing needs to know where it is. */
  isMeasured: boolean;
  isMotionReduced: boolean;
}

/** Gives the two positions between which a pin holds a target, or none. It is set by `supportPins`. */
export let pinnedRange: ((target: Target, scroller: Scroller) => number[]) | undefined;

export function measurePinsBy(measure: typeof pinnedRange): void {
  pinnedRange = measure;
}

/** NaN when a formula fails. No `guard`: this runs for every key in every measurement. */
function checkedPosition(target: Target, key: string, place: Place, geometry: Geometry): number {
  try {
    const position = positionOf(place, geometry);
    if (Number.isFinite(position)) return position;
    const remedy = process.env.NODE_ENV !== 'production' ? ' Return a finite number.' : '';
    report(target, key, `the formula gave ${position}.${remedy}`);
  } catch (error) {
    reportThrow(target, key, error);
  }
  return NaN;
}

function geometryOf({ anchor, frame, isMeasured }: Gauge, scroller: Scroller, max: number): Geometry {
  const { source, visibleSize: viewport } = scroller;
  const { start: offset, size } = isMeasured
    ? spanOf(anchor, scroller, scroller.axis, frame)
    : { start: NaN, size: 0 };
  const start = scroller.sign < 0 ? viewport - offset - size : offset;
  return {
    start,
    size,
    viewport,
    max,
    from: start - viewport,
    to: start + size,
    hundred: (unit) => hundredOf(unit, scroller),
    call(formula, offset) {
      const x = spanOf(anchor, scroller, 'x', frame);
      const y = spanOf(anchor, scroller, 'y', frame);
      const containerRect = new DOMRect(0, 0, source.clientWidth, source.clientHeight);
      return formula(anchor, source, new DOMRect(x.start, y.start, x.size, y.size), containerRect, offset);
    },
  };
}

/** Finds the position of each of a target's keys, on a page that ends at `max`. It only reads the page. */
export function locate(target: Target, gauge: Gauge, scroller: Scroller, max: number): Placement {
  const { frames, range, options } = target.plan;
  const geometry = geometryOf(gauge, scroller, max);
  const { from: entry, to: exit } = geometry;
  const setRange = ([from = NaN, to = NaN]: number[]): void => {
    if (isNaN(from + to)) return;
    geometry.from = from;
    geometry.to = to;
  };

  if (pinnedRange) setRange(pinnedRange(target, scroller));
  if (range) setRange(range.map((place) => checkedPosition(target, 'spark.range', place, geometry)));

  const { positions, start, end } = toKeys(
    frames.map((frame) => {
      const position = checkedPosition(target, frame.key, frame.place, geometry);
      return options.clamp ? clamp(position, 0, max) : position;
    }),
  );
  // With no anchor to go by, the keys stand for the time in view.
  const { isMeasured, isMotionReduced } = gauge;
  return {
    positions,
    start,
    end,
    scroller,
    entry: isMeasured ? entry : start,
    exit: isMeasured ? exit : end,
    isMotionReduced,
  };
}

/** Whether the picture is the same at every scroll position. */
export const isSamePlacement = (a: Placement, b: Placement): boolean =>
  a.scroller === b.scroller &&
  a.entry === b.entry &&
  a.isMotionReduced === b.isMotionReduced &&
  a.positions.every((position, index) => Object.is(position, b.positions[index]));
