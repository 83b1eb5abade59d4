// Pages whose every timeline ends by showing its element, at a key that leaves it in view.
import fc from 'fast-check';

export const SCREENS = { phone: [390, 700], window: [1000, 800], laptop: [1280, 650] } as const;

/** Where an entrance starts from. */
export const HIDDEN = {
  fade: { opacity: 0 },
  rise: { opacity: 0, y: 40 },
  soar: { opacity: 0, y: 160 },
  grow: { scale: 0 },
  blur: { opacity: 0, filter: 'blur(10px)' },
};

const scrubbed = (key: string, spark = {}) => ({ from: 'topBottom', to: key, spark });
const timed = (spark: object) => ({ from: 'from', to: 'to', spark: { duration: 40, ...spark } });

/** How an entrance is driven. `#side` is hidden on a phone, and lies at the top of the page elsewhere. */
export const DRIVES = {
  scrubbed: scrubbed('topCenter'),
  scrubbedLate: scrubbed('topTop-200'),
  scrubbedOnce: scrubbed('topCenter', { once: true }),
  smooth: scrubbed('topCenter', { smooth: 40 }),
  clamped: scrubbed('topCenter', { clamp: true }),
  ranged: { from: 'from', to: 'to', spark: { range: ['topBottom', 'topCenter'] } },
  named: { from: '-2000', to: '#side topCenter', spark: {} },
  timed: timed({}),
  triggered: timed({ trigger: 'topCenter' }),
  triggeredOnce: timed({ trigger: 'topCenter', once: true }),
  triggeredLate: timed({ trigger: 'topTop-200', rewind: 'reset' }),
  paired: timed({ trigger: ['topCenter', 'bottomTop'] }),
  pairedInReverse: timed({ trigger: ['bottomTop', 'topCenter'] }),
  timedByKeys: { from: 'topCenter', to: 'topTop', spark: { duration: 40 } },
};

const nameIn = <Table extends object>(table: Table) =>
  fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));
const entrance = { hidden: nameIn(HIDDEN), drive: nameIn(DRIVES) };

const block = fc.oneof(
  fc.record({ kind: fc.constant('reveal' as const), ...entrance, height: fc.constantFrom(40, 200, 1000) }),
  fc.record({
    kind: fc.constant('group' as const),
    ...entrance,
    rows: fc.constantFrom(3, 10, 40),
    hiddenRows: fc.constantFrom(0, 0, 60),
    stagger: fc.constantFrom('none', 'share', 'ms', 'msFromEnd'),
    anchorsItself: fc.boolean(),
  }),
  fc.record({
    kind: fc.constant('text' as const),
    ...entrance,
    by: fc.constantFrom('word', 'letter', 'line'),
    mask: fc.boolean(),
  }),
  fc.record({
    kind: fc.constant('story' as const),
    length: fc.constantFrom(150, 900),
    height: fc.constantFrom<number | string>(200, '100vh'),
  }),
  fc.record({
    kind: fc.constant('slide' as const),
    cards: fc.constantFrom(3, 6),
    width: fc.constantFrom(240, 360),
    height: fc.constantFrom<number | string>(240, 300, '100vh'),
  }),
);

export const scenario = fc.record({
  screen: nameIn(SCREENS),
  header: fc.constantFrom(0, 450, 1100),
  blocks: fc.array(block, { minLength: 1, maxLength: 3 }),
  footer: fc.constantFrom(0, 40, 100, 120, 600),
  /** Whether a panel scrolls in place of the document, as in an app shell. */
  inPanel: fc.constantFrom(false, false, false, true),
  /** What happens to the page before it is read, and whether it has been read once before that. */
  change: fc.constantFrom('none', 'filter', 'filter', 'noFooter', 'toPhone'),
  isReadBefore: fc.boolean(),
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
export type Block = ValueOf<typeof block>;
export type Scenario = ValueOf<typeof scenario>;
