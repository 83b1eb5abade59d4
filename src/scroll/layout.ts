import { parentOf } from './find-scroller.js';
import { SIDE, SIZE, type Axis, type Scroller } from './scroller.js';

/** Where a box starts on one axis, and its size. */
export type Span = [start: number, size: number];

/** SVG elements have none of the `offset…` members. */
export const isHtml = (element: Element): element is HTMLElement => 'offsetTop' in element;

const hasOwnBox = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Gradient stops and filter primitives draw without a box, so their `<svg>` stands in for them. */
export const boxed = (element: Element): Element =>
  (element as SVGElement).ownerSVGElement &&
  element.closest('defs,filter,mask,clipPath,linearGradient,radialGradient')
    ? (element as SVGElement).ownerSVGElement!
    : element;

/** Where there is no layout at all, as in jsdom, everything counts as shown. */
export const hasBox = (element: Element): boolean =>
  hasOwnBox(boxed(element)) || !document.documentElement.getClientRects().length;

function rectSpan(element: Element, axis: Axis): Span {
  const rect = element.getBoundingClientRect();
  return [rect[axis], axis === 'x' ? rect.width : rect.height];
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
    known[axis].set(element, span(element, axis)[0] + element[`client${SIDE[axis]}`]).get(element)!;

  function span(element: Element, axis: Axis): Span {
    const { body, documentElement } = element.ownerDocument;
    if (!isHtml(element)) {
      let host = parentOf(element)!;
      while (host && !(isHtml(host) && hasOwnBox(host))) host = parentOf(host)!;
      const [start, size] = rectSpan(element, axis);
      if (!host) return [start, size];
      const [hostStart, hostSize] = span(host, axis);
      const [seenStart, seenSize] = rectSpan(host, axis);
      // Rectangles are as seen, so the host's scale and scroll are taken out. Its layout size is rounded.
      const scale = (Math.abs(seenSize - hostSize) >= 1 && seenSize / hostSize) || 1;
      const scrolled = host === documentElement ? 0 : host[`scroll${SIDE[axis]}`];
      return [hostStart + (start - seenStart) / scale + scrolled, size / scale];
    }

    const size = element[`offset${SIZE[axis]}`];
    // The body reports no offset of its own, whatever its margin.
    if (element === body) return [rectSpan(body, axis)[0] - rectSpan(documentElement, axis)[0], size];
    const parent = element.offsetParent;
    const origin = !parent
      ? 0
      : parent === body
        ? (bodyOrigin[axis] ??= originOf(body, axis))
        : inside(parent, axis);
    return [element[`offset${SIDE[axis]}`] + origin, size];
  }

  const bodyOrigin: Partial<Record<Axis, number>> = {};

  /** Offsets count from any other parent's padding box. From a body, they count from its corner or the page's. */
  function originOf(body: HTMLElement, axis: Axis): number {
    const { position, transform, filter, contain } = getComputedStyle(body);
    // Firefox alone takes a transformed body for a positioned one, and leaves the body's border out of offsets.
    const fromBody =
      position !== 'static' ||
      ('mozInnerScreenX' in window && transform + filter + contain !== 'nonenonenone');
    return (fromBody ? span(body, axis)[0] : 0) - body[`offset${SIDE[axis]}`];
  }

  return (element, { source, view }, axis) => {
    const [start, size] = span(boxed(element), axis);
    return [start - (view ? 0 : inside(source, axis)), size];
  };
}
