// What fast-check generates: a page, the events that befall it, and the places to look at afterwards.
import fc from 'fast-check';
import { EVENTS, type Step } from './events.js';
import type { Block, Kind } from './model.js';
import { card, groupOf, place, type Place } from './parts.js';

export interface Scenario {
  steps: Step[];
  blocks: Block[];
  /** The height of what follows the last block. Above a short footer, some keys are out of reach. */
  footer: number;
  strict: boolean;
  /** Whether every timeline is disabled before the page is unmounted. */
  endsDisabled: boolean;
  stops: Place[];
}

const oneOf = (kinds: Kind[], child: fc.Arbitrary<Block>) =>
  groupOf(fc.constantFrom(...kinds), fc.array(child, { maxLength: 4, size: 'max' }));

const meter = groupOf(fc.constant('meter'), fc.constant([]));

const inner = fc.oneof(
  { arbitrary: card, weight: 4 },
  meter,
  groupOf(fc.constant('text'), fc.constant([])),
  oneOf(['section', 'mover', 'panel', 'pin'], card),
);

const outer = fc.oneof(
  { arbitrary: card, weight: 2 },
  { arbitrary: oneOf(['section', 'mover', 'pin', 'mediaPin', 'clippedPin', 'panel'], inner), weight: 5 },
  oneOf(['strip', 'slide'], card),
);

const crowd = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.constant([]), weight: 4 },
  { arbitrary: fc.tuple(groupOf(fc.constant('list'), fc.constant([]))), weight: 3 },
  fc.tuple(groupOf(fc.constant('crowd'), fc.constant([]))),
);

const listOf = <Entry>(entry: fc.Arbitrary<Entry>, maxLength: number) =>
  fc.array(entry, { maxLength, size: 'max' });

const step = fc.oneof(
  ...Object.entries(EVENTS).map(([event, { weight, details }]) => ({
    weight,
    arbitrary: fc.record({
      event: fc.constant(event),
      ...details,
      frames: fc.constantFrom(1, 0, 0, 0, 1, 1, 2),
    }) as fc.Arbitrary<Step>,
  })),
);

/** Two lists in a row: that makes very short ones rare, and still lets shrinking empty them. */
export const scenario: fc.Arbitrary<Scenario> = fc
  .tuple(
    crowd,
    listOf(step, 20),
    listOf(step, 20),
    listOf(outer, 4),
    listOf(outer, 4),
    fc.constantFrom(1400, 1400, 100),
    fc.boolean(),
    fc.boolean(),
    place,
    place,
  )
  .map(([crowd, early, late, above, below, footer, strict, endsDisabled, ...stops]) => ({
    steps: [...early, ...late],
    blocks: [...above, ...crowd, ...below],
    footer,
    strict,
    endsDisabled,
    stops,
  }));
