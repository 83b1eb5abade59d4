import { parentOf } from '../dom/elements.js';
import { SIDE, type Axis, type Scroller } from './scroller.js';

/** Where a box starts on one axis, and its size. */
export interface Span {
  start: number;
  size: number;
}

/** SVG elements have none of the `offset…` members. */
export const isHtml = (element: Element): element is HTMLElement => 'offsetTop' in element;

const hasOwnBox = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Gradient stops and filter primitives draw without a box, so their `<svg>` stands in for them. */
const boxed = (element: Element): Element =>
  (element as SVGElement).ownerSVGElement &&
  element.closest('defs,filter,mask,clipPath,linearGradient,radialGradient')
    ? (element as SVGElement).ownerSVGElement!
    : element;

/** Where there is no layout at all, as in jsdom, everything counts as shown. */
export const hasBox = (element: Element): boolean =>
  hasOwnBox(boxed(element)) || !document.documentElement.getClientRects().length;

function rectSpan(element: Element, axis: Axis): Span {
  const rect = element.getBoundingClientRect();
  return { start: rect[axis], size: axis === 'x' ? rect.width : rect.height };
}

/**
 * Makes a ruler that gives an element's place in a scroller's content. It remembers layout, so it serves one pass.
 * It goes by `offsetTop` and its kin, which no transform or scroll position affects.
 */
export function createRuler(): (element: Element, scroller: Scroller, axis: Axis) => Span {
  const known = { x: new Map<Element, number>(), y: new Map<Element, number>() };

  /** Where an element's padding box starts. */
  const inside = (element: Element, axis: Axis): number =>
    known[axis].get(element) ??
    known[axis].set(element, span(element, axis).start + element[`client${SIDE[axis]}`]).get(element)!;

  function span(element: Element, axis: Axis): Span {
    const { body, documentElement } = element.ownerDocument;
    if (!isHtml(element)) {
      let host = parentOf(element)!;
      while (host && !(isHtml(host) && hasOwnBox(host))) host = parentOf(host)!;
      const own = rectSpan(element, axis);
      if (!host) return own;
      const laid = span(host, axis);
      const seen = rectSpan(host, axis);
      // Rectangles are as seen, so the host's scale and scroll are taken out. Its layout size is rounded.
      const scale = (Math.abs(seen.size - laid.size) >= 1 && seen.size / laid.size) || 1;
      const scrolled = host === documentElement ? 0 : host[`scroll${SIDE[axis]}`];
      return { start: laid.start + (own.start - seen.start) / scale + scrolled, size: own.size / scale };
    }

    // Spelt out, since a name made at run time is slow to look up and this runs for every anchor.
    const size = axis === 'x' ? element.offsetWidth : element.offsetHeight;
    // The body reports no offset of its own, whatever its margin.
    if (element === body)
      return { start: rectSpan(body, axis).start - rectSpan(documentElement, axis).start, size };
    const parent = element.offsetParent;
    const origin = !parent
      ? 0
      : parent === body
        ? (bodyOrigin[axis] ??= originOf(body, axis))
        : inside(parent, axis);
    return { start: (axis === 'x' ? element.offsetLeft : element.offsetTop) + origin, size };
  }

  const bodyOrigin: Partial<Record<Axis, number>> = {};

  /** Offsets count from any other parent's padding box. From a body, they count from its corner or the page's. */
  function originOf(body: HTMLElement, axis: Axis): number {
    const { position, transform, filter, contain } = getComputedStyle(body);
    // Firefox alone takes a transformed body for a positioned one, and leaves the body's border out of offsets.
    const fromBody =
      position !== 'static' ||
      ('mozInnerScreenX' in window && transform + filter + contain !== 'nonenonenone');
    return (fromBody ? span(body, axis).start : 0) - body[`offset${SIDE[axis]}`];
  }

  return (element, { source, view }, axis) => {
    const found = span(boxed(element), axis);
    if (!view) found.start -= inside(source, axis);
    return found;
  };
}
