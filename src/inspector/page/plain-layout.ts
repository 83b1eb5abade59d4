import { elementOf, isHtml, parentOf } from '../../dom/elements.js';
import { HELD } from '../../dom/pin-markup.js';
import { createItem, type Target } from '../../scroll/item/item.js';
import { rootOf, SIDE, SIZE, windowOf, type Axis, type Span } from '../../scroll/measure/axis.js';
import { locate, type Gauge, type Placement } from '../../scroll/measure/locate.js';
import type { Media } from '../../scroll/measure/media.js';
import type { Ruler } from '../../scroll/measure/ruler.js';
import { Scroller } from '../../scroll/measure/scroller.js';
import type { Engine } from '../../scroll/state/engine.js';

// Finds keys that the engine has not: those that a style sheet draws, and those of a timeline that is off. A measurement
// would take styles off the page. This goes by `offsetTop`, which no transform affects, and is right to a pixel.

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

function heldStretch(pin: Element, scroller: Scroller): Gauge['stretch'] {
  const [held = pin, spacer = pin] = pin.children;
  const start = spanOf(pin, scroller, 'y').start - (parseFloat(getComputedStyle(held).top) || 0);
  return { start, end: start + spanOf(spacer, scroller, 'y').size };
}

export function anchoringOf(element: Element, proxy: Element | undefined): Anchoring {
  const pin = parentOf(element)?.closest(`[${HELD}]`)?.parentElement ?? undefined;
  return { anchor: proxy ?? pin ?? element, pin };
}

export function placePlainly(
  { engine, media }: Surroundings,
  { item, element, plan }: Target,
  { anchor, pin }: Anchoring,
  known?: Scroller,
): Placement {
  const { container, axis, reducedMotion } = plan.options;
  const scroller = known ?? new Scroller(elementOf(container) ?? rootOf(element), axis || 'y', media);
  const named = plan.ids.flatMap((id) => {
    const other = element.ownerDocument.getElementById(id);
    return other ? [[id, other] as const] : [];
  });
  const gauge: Gauge = {
    axis: scroller.axis,
    anchor,
    offsetFrame: undefined,
    isMeasured: true,
    isMotionReduced:
      reducedMotion === 'always' ||
      (reducedMotion !== 'never' && !!media.matches('(prefers-reduced-motion: reduce)', windowOf(element))),
    named: new Map(named),
    pin,
    stretch: pin && scroller.axis === 'y' ? heldStretch(pin, scroller) : undefined,
    farEnd: scroller.farEnd,
  };
  const ruler: Ruler = { spanOf, scaleOf: () => 1, offsetFrame: () => undefined };
  // Looking must not report.
  const quiet = createItem({ ...item.config, onError() {} }, item.description, null);
  // On a phone, a unit such as `svh` is found by writing a style.
  const resume = engine.observers.pause();
  try {
    return locate({ item: quiet, element, plan }, gauge, ruler, scroller);
  } finally {
    resume();
  }
}
