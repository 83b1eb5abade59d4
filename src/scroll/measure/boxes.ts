import { hasLayout, parentOf } from '../../dom/elements.js';
import { remember } from './axis.js';

const hasOwnBox = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Gradient stops and filter primitives draw without a box, so their `<svg>` stands in for them. */
export function boxOf(element: Element): Element {
  const svg = (element as SVGElement).ownerSVGElement;
  return svg && element.closest('defs,filter,mask,clipPath,linearGradient,radialGradient') ? svg : element;
}

/** Where there is no layout at all, as in jsdom, everything counts as shown. */
export const hasBox = (element: Element): boolean => hasOwnBox(boxOf(element)) || !hasLayout();

/** Which boxes carry which. It remembers what it has read, so it serves one measurement. */
export interface Boxes {
  positionOf(element: Element): string;
  /** The element whose scrolling moves this one. None for the root, and for what is fixed to the viewport. */
  containerOf(element: Element): Element | undefined;
  /** Whether it is fixed to the viewport, or is inside something that is. */
  isFixed(element: Element): boolean;
}

export function createBoxes(): Boxes {
  const positionOf = remember((element) => getComputedStyle(element).position);

  function containerOf(element: Element): Element | undefined {
    const { body, documentElement } = element.ownerDocument;
    const position = positionOf(element);
    // A fixed body is a locked page, and still the page.
    if ((position !== 'absolute' && position !== 'fixed') || element === body) return parentOf(element);
    // SVG elements cannot tell.
    const { offsetParent = position === 'absolute' && parentOf(element) } = element as Partial<HTMLElement>;
    if (position === 'fixed') return offsetParent && offsetParent !== body ? offsetParent : undefined;
    return !offsetParent || (offsetParent === body && positionOf(body) === 'static')
      ? documentElement
      : offsetParent;
  }

  const isInFixed = remember((element) => isFixed(element));
  function isFixed(element: Element): boolean {
    const container = containerOf(element);
    return container ? isInFixed(container) : positionOf(element) === 'fixed';
  }

  return { positionOf, containerOf, isFixed };
}
