import { hasLayout, parentOf } from '../../dom/elements.js';
import { isBody, letsUserScroll, overflowOf, rootOf, SIDE, type Axis } from './axis.js';
import { memoize } from './memoize.js';

/** Gradient stops and filter primitives draw without a box, so their `<svg>` stands in for them. */
export function boxOf(element: Element): Element {
  const svg = (element as SVGElement).ownerSVGElement;
  return svg && element.closest('defs,filter,mask,clipPath,linearGradient,radialGradient') ? svg : element;
}

/** Where there is no layout at all, as in jsdom, everything counts as shown. */
export const hasBox = (element: Element): boolean =>
  (boxOf(element).checkVisibility?.() ?? boxOf(element).getClientRects().length > 0) || !hasLayout();

/** How the boxes of a page hold each other. It remembers its answers, so it is for one state of the page. */
export interface Boxes {
  positionOf(element: Element): string;
  offsetParentOf(element: Element): Element | null;
  /** The element whose scrolling moves this one. None for the root, and for what is fixed to the viewport. */
  containerOf(element: Element): Element | undefined;
  /** Whether it is fixed to the viewport, or is inside something that is. */
  isFixed(element: Element): boolean;
  /** Whether the user can scroll it. */
  canScroll(element: Element, axis: Axis): boolean;
  /** The nearest element around this one, other than the root, that the user can scroll or that is `locked`. */
  nearestScroller(element: Element, axis: Axis, locked?: Element): Element | undefined;
}

/** A body with `height: 100%` overflows by its margins. That much overflow does not make the page a scroller. */
const idleOverflow = (element: Element, axis: Axis): number =>
  element === rootOf(element)
    ? 2 * parseFloat(getComputedStyle(element.ownerDocument.body)[`margin${SIDE[axis]}`])
    : 0;

export function readBoxes(): Boxes {
  const positionOf = memoize((element) => getComputedStyle(element).position);
  // Each read has the browser check its layout, which costs as much as reading the offset itself.
  const offsetParentOf = memoize((element) => (element as HTMLElement).offsetParent);
  const canScroll = memoize(
    (element, axis) =>
      letsUserScroll(element, axis) && overflowOf(element, axis) > idleOverflow(element, axis),
  );

  function containerOf(element: Element): Element | undefined {
    const position = positionOf(element);
    // A fixed body is a modal's scroll lock, so its content still belongs to the page.
    if (position === 'fixed' && !isBody(element)) {
      const offsetParent = offsetParentOf(element);
      return (!isBody(offsetParent) && offsetParent) || undefined;
    }
    return (position === 'absolute' && offsetParentOf(element)) || parentOf(element);
  }

  const isFixed = memoize((element): boolean => {
    const container = containerOf(element);
    return container ? isFixed(container) : positionOf(element) === 'fixed';
  });

  function nearestScroller(element: Element, axis: Axis, locked?: Element): Element | undefined {
    const container = containerOf(element);
    if (!container || container === rootOf(element)) return;
    return container === locked || canScroll(container, axis)
      ? container
      : nearestScroller(container, axis, locked);
  }

  return { positionOf, offsetParentOf, containerOf, isFixed, canScroll, nearestScroller };
}
