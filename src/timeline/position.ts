import type { Formula } from './types.js';
import type { Unit } from './unit.js';

/** A distance that is added to a place. `%` is of the anchor's size. */
export interface Offset {
  amount: number;
  unit: Unit;
}

/** What a key means, before anything is measured. */
export interface Place {
  /** What it is counted from. */
  kind: 'scrollStart' | 'scrollEnd' | 'range' | 'anchor';
  offset: Offset;
  /** Set when it is measured on the element with this id, in place of the anchor. */
  id?: string;
  /** Set when a custom formula finds it, which may read anything on the page. */
  isCustom?: true;
  /** Its scroll position, given the offset in px. */
  locate(geometry: Geometry, offset: number): number;
}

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

/** The scroll position of a key. */
export function positionOf({ offset: { amount, unit }, locate }: Place, geometry: Geometry): number {
  const offset =
    unit === 'px' ? amount : (amount * (unit === '%' ? geometry.size : geometry.hundred(unit))) / 100;
  return locate(geometry, offset);
}
