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
export const rootOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

export const windowOf = ({ ownerDocument }: Element): Window => ownerDocument.defaultView ?? window;

/** How far an element's content is longer than it. */
export const overflowOf = (element: Element, axis: Axis): number =>
  element[`scroll${SIZE[axis]}`] - element[`client${SIZE[axis]}`];

/** Whether it is a body whose `overflow` belongs to the viewport, as it does unless the root has one of its own. */
export const isViewportBody = (element: Element): boolean =>
  element === element.ownerDocument.body &&
  /^(visible)?$/.test(getComputedStyle(element.ownerDocument.documentElement).overflow);

/** The `overflow` of an element, or of the viewport if it is the root. */
export function overflowStyle(element: Element, axis: Axis): string {
  const { body, documentElement } = element.ownerDocument;
  const isRoot = element === rootOf(element);
  const owner = !isRoot ? element : body && isViewportBody(body) ? body : documentElement;
  const value = getComputedStyle(owner).getPropertyValue('overflow-' + axis);
  if (isRoot) return value === 'visible' ? 'auto' : value;
  return isViewportBody(element) ? 'visible' : value;
}

export const letsUserScroll = (element: Element, axis: Axis): boolean =>
  ['auto', 'scroll'].includes(overflowStyle(element, axis));

/** Remembers a function's result for each element. What it knows of layout holds for one measurement. */
export function remember<Result>(find: (element: Element) => Result): (element: Element) => Result {
  const known = new Map<Element, Result>();
  return (element) => {
    if (!known.has(element)) known.set(element, find(element));
    return known.get(element) as Result;
  };
}

export const perAxis = <Result>(make: (axis: Axis) => Result): Record<Axis, Result> => ({
  x: make('x'),
  y: make('y'),
});
