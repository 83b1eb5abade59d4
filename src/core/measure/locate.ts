import { clamp } from '../../keyframes/values.js';
import type { Place } from '../../timeline/key.js';
import { positionOf, type Geometry } from '../../timeline/position.js';
import { ownerOf, type Target } from '../binding/item.js';
import { report, reportThrow, warn } from '../binding/report.js';
import { toKeys, type Range } from '../progress/keys.js';
import type { Axis } from './axis.js';
import { hasBox } from './boxes.js';
import type { Measurer } from './measurer.js';
import type { Placement } from './placement.js';
import type { Scroller } from './scroller.js';
import { hundredOf } from './units.js';

/** What a target's keys are measured on. */
export interface MeasureInput {
  axis: Axis;
  anchor: Element;
  /** The anchor's `offsetFrame`, if it still has a transform of ours. */
  offsetFrame: Element | undefined;
  /** False when the anchor has no box, or nothing needs to know where it is. */
  readsAnchorBox: boolean;

  /** The elements that its `'#id …'` keys name, as far as they exist. */
  named: Map<string, Element> | undefined;
  /** Set when it has to follow the scroller nearest to this element, even if the document scrolls too. */
  scrollsWith: Element | undefined;
  /** Its placement gets these. */
  tags: Placement['tags'];
  /** What `from` and `to` stand for without `spark.range`, where that is not the anchor's time in view. */
  defaultRange: Range | undefined;
  /** The furthest position, where that is not the scroller's own. */
  maxScroll: number | undefined;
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

type Anchoring = Pick<MeasureInput, 'anchor' | 'offsetFrame' | 'readsAnchorBox'>;

function geometryOf(
  { anchor, offsetFrame, readsAnchorBox }: Anchoring,
  measurer: Pick<Measurer, 'spanOf'>,
  scroller: Scroller,
  max: number,
): Geometry {
  const { source, visibleSize: viewport } = scroller;
  const { start: offset, size } = readsAnchorBox
    ? measurer.spanOf(anchor, scroller, scroller.axis, offsetFrame)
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
      const x = measurer.spanOf(anchor, scroller, 'x', offsetFrame);
      const y = measurer.spanOf(anchor, scroller, 'y', offsetFrame);
      const containerRect = new DOMRect(0, 0, source.clientWidth, source.clientHeight);
      return formula(anchor, source, new DOMRect(x.start, y.start, x.size, y.size), containerRect, offset);
    },
  };
}

/** The furthest position that a target's keys go by. */
export function maxScrollFor({ plan }: Target, input: MeasureInput, scroller: Scroller): number {
  return input.maxScroll ?? (plan.readsEnd && !scroller.isFrozen ? scroller.readMax() : scroller.maxScroll);
}

/** Finds the position of each of a target's keys. It only reads the page. A key that is left out is at NaN. */
export function locate(
  target: Target,
  input: MeasureInput,
  measurer: Pick<Measurer, 'spanOf'>,
  scroller: Scroller,
): Placement {
  const { keyframes, range, triggers, options } = target.plan;
  const { readsAnchorBox, defaultRange, tags } = input;
  const max = maxScrollFor(target, input, scroller);
  const geometry = geometryOf(input, measurer, scroller, max);
  const { from: entry, to: exit } = geometry;

  function find(key: string, place: Place): number {
    if (!place.id)
      return place.kind === 'range' && isNaN(geometry.from + geometry.to)
        ? NaN
        : checkedPosition(target, key, place, geometry);
    const anchor = input.named?.get(place.id);
    if (!anchor || !hasBox(anchor)) return NaN;
    const other = geometryOf(
      { anchor, offsetFrame: undefined, readsAnchorBox: true },
      measurer,
      scroller,
      max,
    );
    return checkedPosition(target, key, place, other);
  }
  const reachable = (position: number): number => (options.clamp ? clamp(position, 0, max) : position);

  if (defaultRange) [geometry.from, geometry.to] = [defaultRange.start, defaultRange.end];
  if (range) {
    const [from = NaN, to = NaN] = range.map((place) => find('spark.range', place));
    if (process.env.NODE_ENV !== 'production' && from > to && ownerOf(target) === target.element)
      warn(target, 'spark.range', 'its first key lies after its second, so the timeline plays backwards.');
    // A formula that fails has been reported, and leaves the default. A missing element leaves out what needs it.
    if (!isNaN(from + to) || range.some(({ id }) => id)) [geometry.from, geometry.to] = [from, to];
  }

  // With a trigger, keys are only shares of a time, which the ends of the page must not squeeze.
  const { positions, start, end } = toKeys(
    keyframes.map(({ key, place }) => (triggers ? find(key, place) : reachable(find(key, place)))),
  );
  const triggeredAt = triggers?.map((place) => reachable(find('spark.trigger', place)));
  // On an element taller than the viewport, `topTop` comes before `bottomBottom`.
  if (triggeredAt?.length === 2 && triggeredAt[0]! > triggeredAt[1]!) triggeredAt.reverse();
  return {
    positions,
    start,
    end,
    triggers: Number.isNaN(triggeredAt?.[0]) ? undefined : triggeredAt,
    scroller,
    // With no anchor to go by, the keys stand for the time in view.
    entry: readsAnchorBox ? entry : start,
    exit: readsAnchorBox ? exit : end,
    isClamped: !!options.clamp,
    tags,
    values: undefined,
  };
}
