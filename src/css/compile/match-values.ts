import type { Property } from '../../keyframes/property.js';
import { tokenize } from '../../keyframes/tokens.js';
import { isUsable, numeric, trim, unique, type Sample } from '../../keyframes/values.js';
import { isMatchValue } from '../../values/kinds.js';
import type { DynamicValue, MatchValue } from '../../values/types.js';
import { NeedsEngine } from './needs-engine.js';
import type { Numbering } from './turns.js';

// `each` and `spread` in a sheet. One rule serves all matches, so the value is a `calc()` of the match's index.

/** For `@supports`. */
const MODULO = '(opacity:mod(1,1))';

/** Each item adds a term to every keyframe that has the value. */
const MAX_ITEMS = 16;

interface Quantities {
  numbers: number[];
  unit: string;
}

function quantityOf(written: unknown, bareUnit: string): { number: number; unit: string } | undefined {
  const value = numeric(written);
  if (typeof value === 'number') return isUsable(value) ? { number: value, unit: bareUnit } : undefined;
  const [token, more] = typeof value === 'string' ? tokenize(value) : [];
  return token && !more && !isNaN(token.number) ? token : undefined;
}

/** Undefined unless all are numbers of one unit. Zero is the same in every unit. */
function quantitiesOf({ values }: MatchValue, { unit: bareUnit }: Property): Quantities | undefined {
  const quantities = Array.from(values, (value) => quantityOf(value, bareUnit));
  if (!quantities.every((quantity) => !!quantity)) return;
  const [unit = bareUnit, other] = unique(quantities.filter(({ number }) => number).map(({ unit }) => unit));
  if (other === undefined) return { numbers: quantities.map(({ number }) => number), unit };
}

/** Why no sheet can draw this value, if none can. */
export function obstacleOf(value: DynamicValue, property: Property): string | undefined {
  const name = `${value.$$spark}()`;
  if (!isMatchValue(value) || value.$$spark === 'random') return `it has a value from ${name}`;
  if (!Array.isArray(value.values) || !value.values.length) return `its ${name} has no values`;
  if (value.values.length > MAX_ITEMS) return `its ${name} has over ${MAX_ITEMS} values`;
  if (!quantitiesOf(value, property)) return `the values of its ${name} are not numbers of one unit`;
}

/** A step up or down at each item of the list, as the index comes to it. */
function inTurn([first, ...rest]: number[], { index }: Numbering): string {
  const place = `mod(${index},${rest.length + 1})`;
  const steps = rest.map(
    (number, before) => `${trim(number - (rest[before - 1] ?? first!))}*clamp(0,${place} - ${before},1)`,
  );
  return [first, ...steps].join(' + ');
}

const evenly = ([first, last]: number[], numbering: Numbering): string =>
  `${first} + ${trim(last! - first!)}*${numbering.index}/max(1,${numbering.last})`;

export interface SheetValue {
  value: Sample;
  /** Set where the value differs by match: what it is made from. The values of all matches lie between these. */
  sources?: Sample[];
  /** A condition for `@supports`. */
  feature?: string;
}

/** `numbering` is undefined for the element itself, which is match 0 of 1. */
export function sheetValueOf(
  value: DynamicValue,
  property: Property,
  numbering: Numbering | undefined,
): SheetValue {
  const obstacle = obstacleOf(value, property);
  if (obstacle) throw new NeedsEngine(obstacle);
  const { numbers, unit } = quantitiesOf(value as MatchValue, property)!;
  const sources = numbers.map((number) => (unit === property.unit ? number : number + unit));
  if (!numbering || unique(numbers).length === 1) return { value: sources[0]! };
  const isEach = value.$$spark === 'each';
  const sum = (isEach ? inTurn : evenly)(numbers, numbering);
  return { value: `calc((${sum})*1${unit})`, sources, feature: isEach ? MODULO : undefined };
}
