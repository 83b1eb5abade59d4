import { clamp } from '../keyframes/values.js';
import { meetingPoint } from '../timeline/edges.js';
import type { Place } from '../timeline/key.js';
import { positionOf as resolve, type Geometry } from '../timeline/position.js';
import { elementOf } from '../dom/elements.js';
import type { Item } from './item.js';
import type { createRuler } from './layout.js';
import { report, reportThrow, warn } from './report.js';
import type { Scroller } from './scroller.js';

/** What a pass knows of the page while nothing is animated or stuck. */
export interface Survey {
  ruler: ReturnType<typeof createRuler>;
  /** The `top` of each sticky element, in px. */
  stickies: Map<Element, number>;
  /** The furthest position of each scroller. */
  limits: Map<Scroller, number>;
}

/** NaN when a formula fails. No `guard`: this runs for every key in every measurement. */
function positionOf(item: Item, key: string, find: Place, geometry: Geometry): number {
  try {
    const position = resolve(find, geometry);
    if (Number.isFinite(position)) return position;
    report(item, key, `the formula gave ${position}. Return a finite number.`);
  } catch (error) {
    reportThrow(item, key, error);
  }
  return NaN;
}

/** Returns the position of each of an item's keys, and sets its centre. It only reads the page. */
export function locate(item: Item, anchor: Element, scroller: Scroller, survey: Survey): number[] {
  const { source, axis, sign, viewport, vw, vh } = scroller;
  const { frames, range, options } = item.plan!;
  const { ruler } = survey;
  const { start: offset, size } = ruler(anchor, scroller, axis);
  const start = sign < 0 ? viewport - offset - size : offset;
  const geometry: Geometry = {
    start,
    size,
    viewport,
    max: survey.limits.get(scroller)!,
    hundred: (unit) =>
      unit === 'vw'
        ? vw
        : unit === 'rem'
          ? 100 * parseFloat(getComputedStyle(anchor.ownerDocument.documentElement).fontSize)
          : vh,
    from: start - viewport,
    to: start + size,
    call(formula, offset) {
      const { start: x, size: width } = ruler(anchor, scroller, 'x');
      const { start: y, size: height } = ruler(anchor, scroller, 'y');
      const containerRect = new DOMRect(0, 0, source.clientWidth, source.clientHeight);
      return formula(anchor, source, new DOMRect(x, y, width, height), containerRect, offset);
    },
  };
  item.centre = meetingPoint(start, size, viewport, 0.5, 0.5);

  const pin = elementOf(item.pin);
  if (pin && axis === 'y') {
    const stuck = pin.firstElementChild!;
    geometry.from = ruler(stuck, scroller, axis).start - (survey.stickies.get(stuck) || 0);
    geometry.to = geometry.from + ruler(pin.lastElementChild!, scroller, axis).size;
  }
  if (range) {
    const [from, to] = range.map((find) => positionOf(item, 'spark.range', find, geometry));
    if (!isNaN(from! + to!)) Object.assign(geometry, { from, to });
  }

  const max = survey.limits.get(scroller)!;
  return frames.map(({ key, place }) => {
    const position = positionOf(item, key, place, geometry);
    // That the last elements of a page never leave the view is no news, so that key is let be.
    if (
      process.env.NODE_ENV !== 'production' &&
      position > max + 1 &&
      position !== start + size &&
      !options.clamp
    ) {
      warn(
        item,
        key,
        'scrolling ends before this key is reached. Move the key, or set spark={{ clamp: true }}.',
      );
    }
    return options.clamp ? clamp(position, 0, max) : position;
  });
}
