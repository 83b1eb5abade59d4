import { createItem, type Target } from '../core/binding/item.js';
import type { Engine } from '../core/engine.js';
import { rootOf, SIDE, SIZE, type Axis, type Span } from '../core/measure/axis.js';
import { readBoxes } from '../core/measure/boxes.js';
import { findNamed } from '../core/measure/jobs.js';
import { locate, type MeasureInput } from '../core/measure/locate.js';
import type { Media } from '../core/measure/media.js';
import type { Placement } from '../core/measure/placement.js';
import { Scroller } from '../core/measure/scroller.js';
import { elementOf, isHtml, parentOf } from '../dom/elements.js';
import { HELD } from '../dom/pin-markup.js';
import { fitKeys, fitPinRange, fitTrigger } from '../features/page-end/fit.js';
import { PINNED } from '../features/pin/is-pinned.js';
import { pinnedRange } from '../features/pin/pinned-range.js';
import { wantsLessMotion } from '../features/reduced-motion/reduced-motion.js';
import { REDUCED } from '../features/reduced-motion/tags.js';

// Finds the keys that the engine has not measured: those that a style sheet draws, and those of a timeline that is off.
// A measurement would take styles off the page. This goes by `offsetTop`, which no transform affects, and is right to a
// pixel.

export interface Surroundings {
  engine: Engine;
  /** Our own, since the engine measures again when one of its queries changes. */
  media: Media;
}

/** What an element's keys are measured on. */
export interface Anchoring {
  anchor: Element;
  pin: Element | undefined;
}

function offsetOf(element: Element | null | undefined, axis: Axis): number {
  if (!element) return 0;
  if (!isHtml(element)) return offsetOf(parentOf(element), axis);
  const parent = element.offsetParent;
  return element[`offset${SIDE[axis]}`] + (parent?.[`client${SIDE[axis]}`] ?? 0) + offsetOf(parent, axis);
}

function spanOf(element: Element, { source, view }: Scroller, axis: Axis): Span {
  const size = isHtml(element) ? element[`offset${SIZE[axis]}`] : element[`client${SIZE[axis]}`];
  return { start: offsetOf(element, axis) - (view ? 0 : offsetOf(source, axis)), size };
}

const measurer = { spanOf, scaleOf: () => 1 };

export function anchoringOf(element: Element, proxy: Element | undefined): Anchoring {
  const pin = parentOf(element)?.closest(`[${HELD}]`)?.parentElement ?? undefined;
  return { anchor: proxy ?? pin ?? element, pin };
}

export function measureInputOf(
  { media }: Surroundings,
  target: Target,
  { anchor, pin }: Anchoring,
  scroller: Scroller,
): MeasureInput {
  return {
    axis: scroller.axis,
    anchor,
    offsetFrame: undefined,
    readsAnchorBox: true,
    tags: [...(pin ? [PINNED] : []), ...(wantsLessMotion(media, target) ? [REDUCED] : [])],
    named: findNamed(target),
    scrollsWith: pin,
    defaultRange:
      pin && scroller.axis === 'y' ? pinnedRange(pin, scroller, { boxes: readBoxes(), measurer }) : undefined,
    maxScroll: scroller.maxScroll,
  };
}

export function placePlainly(
  around: Surroundings,
  target: Target,
  anchoring: Anchoring,
  known?: Scroller,
): Placement {
  const { engine, media } = around;
  const { item, element, plan } = target;
  const { container, axis } = plan.options;
  const scroller = known ?? new Scroller(elementOf(container) ?? rootOf(element), axis || 'y', media);
  const input = measureInputOf(around, target, anchoring, scroller);
  const fitsPage = plan.options.clamp === undefined || !!plan.options.clamp;
  if (fitsPage && input.defaultRange)
    input.defaultRange = fitPinRange(input.defaultRange, scroller.maxScroll, scroller.visibleSize);
  // A copy of the item, so that inspecting a timeline sends nothing to `onError` or the console.
  const quiet = createItem({ ...item.config, onError() {}, debug: false }, item.description, null);
  // On a phone, a unit such as `svh` is found by writing a style.
  const resume = engine.observers.pause();
  try {
    const placement = locate({ item: quiet, element, plan }, input, measurer, scroller);
    if (!fitsPage) return placement;
    return plan.options.duration
      ? fitTrigger(target, plan, placement, scroller.maxScroll)
      : fitKeys(plan, placement, scroller.maxScroll);
  } finally {
    resume();
  }
}
