// The arbitraries that pages and events share. Numbers do not shrink: a smaller one is no easier to read.
import fc from 'fast-check';
import { CLASSES, OPTIONS, STYLES, TIMELINES } from './catalog.js';
import type { Block, Kind } from './model.js';

export const number = (min: number, max: number) => fc.noShrink(fc.integer({ min, max }));

/** A name from a table. The first is given `plainWeight` times for each draw from the whole table. */
function nameIn<Table extends object>(table: Table, plainWeight: number) {
  const names = Object.keys(table) as (keyof Table)[];
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(names[0]!), weight: plainWeight },
    fc.constantFrom(...names),
  );
}

const id = number(0, 999);
/** Half of all events concern the block of the event before, since faults need several to meet in one element. */
export const target = fc.noShrink(fc.oneof(id, fc.constant('same')));
export const size = fc.noShrink(fc.constantFrom(120, 200, 340, 500));
/** Reveals are what most pages have, and keys with actions have the most state. */
export const timeline = fc.constantFrom(
  ...(Object.keys(TIMELINES) as Block['timeline'][]),
  ...(['rise', 'rise', 'rise', 'rise', 'marked', 'markedLater'] as const),
);
export const options = (plainWeight = 0) => nameIn(OPTIONS, plainWeight);
export const className = (plainWeight = 0) => nameIn(CLASSES, plainWeight);
export const style = (plainWeight = 0) => nameIn(STYLES, plainWeight);

export const groupOf = (kind: fc.Arbitrary<Kind>, children: fc.Arbitrary<Block[]>): fc.Arbitrary<Block> =>
  fc.record({
    children,
    id,
    kind,
    size,
    timeline,
    options: options(1),
    className: className(1),
    style: style(2),
    badge: fc.boolean(),
    listens: fc.constantFrom(false, false, true),
  });

export const card = groupOf(fc.constant('card'), fc.constant([]));

/** A scroll position: `percent` of the way from where a block enters the viewport to where it leaves. */
export interface Place {
  at: number;
  percent: number;
}

export const place: fc.Arbitrary<Place> = fc.record({ at: id, percent: number(-10, 110) });
