import type { ScrollSource } from '../../keyframes/animator.js';

export type Axis = ScrollSource['axis'];

/** Where a box starts on one axis, and its size. */
export interface Span {
  start: number;
  size: number;
}

/** The words that the DOM's names have for each axis. */
export const SIDE = { x: 'Left', y: 'Top' } as const;
export const SIZE = { x: 'Width', y: 'Height' } as const;

/** The element that stands for the document's scrolling. */
export const rootOf = (element: Element): Element =>
  element.ownerDocument.scrollingElement ?? element.ownerDocument.documentElement;

export const windowOf = (element: Element): Window => element.ownerDocument.defaultView ?? window;

export const isBody = (element: Element | null | undefined): boolean => element?.localName === 'body';

export const scrollOffset = (element: Element, axis: Axis): number =>
  element === rootOf(element)
    ? windowOf(element)[axis === 'x' ? 'scrollX' : 'scrollY']
    : element[`scroll${SIDE[axis]}`];

/** How far an element's content is longer than it. */
export const overflowOf = (element: Element, axis: Axis): number =>
  element[`scroll${SIZE[axis]}`] - element[`client${SIZE[axis]}`];

/** The body's `overflow` goes to the viewport, unless the root has one of its own. */
export const givesOverflowAway = (element: Element): boolean =>
  isBody(element) && getComputedStyle(element.ownerDocument.documentElement).overflow === 'visible';

/** The `overflow` that is in effect on an element, or on the viewport if it is the root. */
export function overflowStyle(element: Element, axis: Axis): string {
  const { body } = element.ownerDocument;
  const isRoot = element === rootOf(element);
  if (!isRoot && givesOverflowAway(element)) return 'visible';
  const value = getComputedStyle(isRoot && givesOverflowAway(body) ? body : element).getPropertyValue(
    'overflow-' + axis,
  );
  return isRoot && value === 'visible' ? 'auto' : value;
}

export const letsUserScroll = (element: Element, axis: Axis): boolean =>
  ['auto', 'scroll'].includes(overflowStyle(element, axis));
