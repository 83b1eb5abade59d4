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
export const positionOf = (place: Place, geometry: Geometry): number =>
  place.locate(geometry, toPixels(place.offset, geometry));
