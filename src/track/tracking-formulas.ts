import { EDGES, meetingPoint } from '../timeline/edges.js';
import type { Edge } from '../timeline/edges.js';
import { defaultRect } from './rect.js';
import type { Rect } from './rect.js';

/**
 * Takes the container's measurements, then an element's, and gives the scroll position, in whole pixels, at which
 * the two edges in its name meet: first the element's, then the container's.
 */
export type PositionFormula = (
  containerRect: Rect,
  container?: { readonly clientHeight: number },
) => (rect: Rect) => number;

const position =
  (elementEdge: Edge, containerEdge: Edge): PositionFormula =>
  (containerRect, container) =>
  (rect) =>
    meetingPoint(
      rect.top - containerRect.top,
      rect.height,
      container?.clientHeight ?? 0,
      EDGES[elementEdge],
      EDGES[containerEdge],
    ) | 0;

export const topTop: PositionFormula = /* @__PURE__ */ position('top', 'top');
export const topCenter: PositionFormula = /* @__PURE__ */ position('top', 'center');
export const topBottom: PositionFormula = /* @__PURE__ */ position('top', 'bottom');
export const centerTop: PositionFormula = /* @__PURE__ */ position('center', 'top');
export const centerCenter: PositionFormula = /* @__PURE__ */ position('center', 'center');
export const centerBottom: PositionFormula = /* @__PURE__ */ position('center', 'bottom');
export const bottomTop: PositionFormula = /* @__PURE__ */ position('bottom', 'top');
export const bottomCenter: PositionFormula = /* @__PURE__ */ position('bottom', 'center');
export const bottomBottom: PositionFormula = /* @__PURE__ */ position('bottom', 'bottom');

/** The tracked rectangle itself. */
export const getDocumentRect = (rect: Rect): Rect => rect;

/** The tracked element itself; an empty object until it is measured. */
export const getDocumentElement = (_rect: Rect, element: Element): Element => element;

/** How far the document has scrolled, in pixels. Subtracting from 0 avoids a negative zero. */
export const calculateScrollY = (rect: Rect): number => 0 - rect.top;

/** False while the rectangle is `defaultRect`. */
export const isMeasured = (rect: Rect): boolean => rect !== defaultRect;
