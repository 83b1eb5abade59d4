import type { Entry } from '../../timeline/parse.js';
import type { ResolvedRange } from '../progress/progress.js';
import type { Scroller } from './scroller.js';

/** What to draw in place of the values that are written, for those entries that it has. */
export type ResolvedValues = ReadonlyMap<Entry, unknown>;

/** Where a timeline lies on its scroller. This is what measuring hands on. */
export interface Placement extends ResolvedRange {
  scroller: Scroller;
  /** What features have found out about it, such as `'pinned'`. The core only compares them. */
  tags: readonly string[];
  values: ResolvedValues | undefined;
}

const areSame = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((member, index) => Object.is(member, b[index]));

export const hasSameValues = ({ values: a }: Placement, { values: b }: Placement): boolean =>
  a === b || (a?.size === b?.size && [...a!].every(([entry, value]) => Object.is(value, b!.get(entry))));

/** Whether the element looks the same with both, at every scroll position. */
export const isSamePlacement = (a: Placement, b: Placement): boolean =>
  a.scroller === b.scroller &&
  a.entry === b.entry &&
  a.exit === b.exit &&
  a.isClamped === b.isClamped &&
  areSame(a.positions, b.positions) &&
  areSame(a.triggers, b.triggers) &&
  areSame(a.tags, b.tags) &&
  hasSameValues(a, b);
