import { hasLayout, parentOf } from '../../dom/elements.js';
import { isBody } from './axis.js';
import { remember } from '../remember.js';

/** Gradient stops and filter primitives draw without a box, so their `<svg>` stands in for them. */
export function boxOf(element: Element): Element {
  const svg = (element as SVGElement).ownerSVGElement;
  return svg && element.closest('defs,filter,mask,clipPath,linearGradient,radialGradient') ? svg : element;
}

/** Where there is no layout at all, as in jsdom, everything counts as shown. */
export const hasBox = (element: Element): boolean =>
  (boxOf(element).checkVisibility?.() ?? boxOf(element).getClientRects().length > 0) || !hasLayout();

export const positionOf = /* @__PURE__ */ remember((element) => getComputedStyle(element).position);

/** Each read has the browser check its layout, which costs as much as reading the offset itself. */
export const offsetParentOf = /* @__PURE__ */ remember((element) => (element as HTMLElement).offsetParent);

/** The element whose scrolling moves this one. None for the root, and for what is fixed to the viewport. */
export function containerOf(element: Element): Element | undefined {
  const position = positionOf(element);
  const offsetParent = offsetParentOf(element);
  // A fixed body is a locked page, and still the page.
  if (position === 'fixed' && !isBody(element)) return (!isBody(offsetParent) && offsetParent) || undefined;
  return (position === 'absolute' && offsetParent) || parentOf(element);
}

/** Whether it is fixed to the viewport, or is inside something that is. */
export const isFixed = /* @__PURE__ */ remember((element): boolean => {
  const container = containerOf(element);
  return container ? isFixed(container) : positionOf(element) === 'fixed';
});
