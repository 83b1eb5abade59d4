import { meetingPoint } from './edges.js';
import type { Offset, Place, Unit } from './key.js';
import type { Formula } from './types.js';

/** What the position of a key depends on. All in px, along the scroll axis. */
export interface Geometry {
  /** Where the anchor starts, counted from the scroll origin. */
  start: number;
  size: number;
  viewport: number;
  /** The furthest position. */
  max: number;
  /** The positions that `'0%'` and `'100%'` stand for. */
  from: number;
  to: number;
  /** The length of 100 of a unit. */
  hundred(unit: Exclude<Unit, 'px' | '%'>): number;
  call(formula: Formula, offset: number): number;
}

const toPixels = ({ amount, unit }: Offset, geometry: Geometry): number =>
  unit === 'px' ? amount : (amount * (unit === '%' ? geometry.size : geometry.hundred(unit))) / 100;

/** The scroll position of a key. */
export function positionOf(place: Place, geometry: Geometry): number {
  const offset = toPixels(place.offset, geometry);
  const { start, size, viewport, from, to } = geometry;
  switch (place.kind) {
    case 'edges':
      return meetingPoint(start, size, viewport, place.anchorEdge, place.viewportEdge) + offset;
    case 'range':
      return from + ((to - from) * place.percent) / 100 + offset;
    case 'custom':
      return geometry.call(place.formula, offset);
    case 'scrollStart':
      return offset;
    case 'scrollEnd':
      return geometry.max + offset;
  }
}
