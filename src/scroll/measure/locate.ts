import { elementOf } from '../../dom/elements.js';
import { clamp } from '../../keyframes/values.js';
import type { Place } from '../../timeline/key.js';
import { positionOf, type Geometry } from '../../timeline/position.js';
import type { Target } from '../item.js';
import { toKeys, type Keys } from '../progress/keys.js';
import { report, reportThrow } from '../report.js';
import type { Span } from './axis.js';
import { pinnedRange } from './pin-range.js';
import type { Ruler } from './ruler.js';
import type { Scroller } from './scroller.js';

/** Where a timeline lies on its scroller. This is what measuring hands on. */
export interface Placement extends Keys {
  scroller: Scroller;
  /** The positions at which the anchor comes into view, is centred in it, and has left it. */
  entry: number;
  centre: number;
  exit: number;
  /** The furthest position of the page without our animations. */
  max: number;
  isMotionReduced: boolean;
}

/** The page while nothing that matters is animated or stuck. */
export interface BarePage {
  ruler: Ruler;
  stickies: Set<Element>;
  maxOf(scroller: Scroller): number;
}

/** What a target's keys are measured on. */
export interface Gauge {
  anchor: Element;
  scroller: Scroller;
  /** False when no key reads the anchor and it has no box, or nothing else needs to know where it is. */
  isMeasured: boolean;
  byOffsets: boolean;
  isMotionReduced: boolean;
}

/** NaN when a formula fails. No `guard`: this runs for every key in every measurement. */
function checkedPosition(target: Target, key: string, place: Place, geometry: Geometry): number {
  try {
    const position = positionOf(place, geometry);
    if (Number.isFinite(position)) return position;
    report(target, key, `the formula gave ${position}. Return a finite number.`);
  } catch (error) {
    reportThrow(target, key, error);
  }
  return NaN;
}

function geometryOf(target: Target, gauge: Gauge, page: BarePage): Geometry {
  const { anchor, scroller, isMeasured, byOffsets } = gauge;
  const { source, axis, sign, viewport } = scroller;
  const { ruler } = page;
  const { start: offset, size }: Span = isMeasured
    ? ruler.span(anchor, scroller, axis, byOffsets)
    : { start: NaN, size: 0 };
  const start = sign < 0 ? viewport - offset - size : offset;
  const pin = axis === 'y' && target.plan.readsAnchor && elementOf(target.item.pin);
  const pinned = pin ? pinnedRange(pin, scroller, ruler, page.stickies) : undefined;
  return {
    start,
    size,
    viewport,
    max: page.maxOf(scroller),
    from: pinned?.start ?? start - viewport,
    to: pinned?.end ?? start + size,
    hundred: (unit) => scroller.hundred(unit),
    call(formula, offset) {
      const x = ruler.span(anchor, scroller, 'x', byOffsets);
      const y = ruler.span(anchor, scroller, 'y', byOffsets);
      const containerRect = new DOMRect(0, 0, source.clientWidth, source.clientHeight);
      return formula(anchor, source, new DOMRect(x.start, y.start, x.size, y.size), containerRect, offset);
    },
  };
}

/** Finds the position of each of a target's keys. It only reads the page. */
export function locate(target: Target, gauge: Gauge, page: BarePage): Placement {
  const { frames, range, options } = target.plan;
  const geometry = geometryOf(target, gauge, page);
  const [from = NaN, to = NaN] =
    range?.map((place) => checkedPosition(target, 'spark.range', place, geometry)) ?? [];
  if (!isNaN(from + to)) Object.assign(geometry, { from, to });

  const { max, size, viewport } = geometry;
  const { positions, start, end } = toKeys(
    frames.map(({ key, place }) => {
      const position = checkedPosition(target, key, place, geometry);
      return options.clamp ? clamp(position, 0, max) : position;
    }),
  );
  // With no anchor to go by, the keys stand for the time in view.
  const entry = gauge.isMeasured ? geometry.start - viewport : start;
  const exit = gauge.isMeasured ? geometry.start + size : end;
  const { scroller, isMotionReduced } = gauge;
  return { positions, start, end, scroller, entry, centre: (entry + exit) / 2, exit, max, isMotionReduced };
}

/** Whether the picture is the same at every scroll position. */
export const isSamePlacement = (a: Placement, b: Placement): boolean =>
  a.scroller === b.scroller &&
  a.isMotionReduced === b.isMotionReduced &&
  a.positions.every((position, index) => Object.is(position, b.positions[index]));
