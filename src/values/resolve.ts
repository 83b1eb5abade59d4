import { mix, type Mixer } from '../keyframes/mix.js';
import { property } from '../keyframes/property.js';
import { resolveColor } from '../keyframes/resolve-color.js';
import { numeric, type Sample } from '../keyframes/values.js';
import { InvalidValue } from './invalid-value.js';
import { isMatchValue, MAX_DEPTH } from './kinds.js';
import { randomShare, seedOf } from './random-share.js';
import type { Match, MatchValue } from './types.js';

/** Where a value is written. */
export interface Slot {
  key: string;
  /** The property. An attribute is named `attr.name`. */
  name: string;
}

/** Gives one match its value: a plain one, or a measured one that `each` lists. */
export type Resolver = (match: Match) => unknown;

const isSample = (value: unknown): value is Sample => typeof value === 'string' || Number.isFinite(value);

/** Undefined for ends that would only switch half-way. */
function blendOf([first, last]: readonly unknown[], name: string): Mixer | undefined {
  const [from, to] = [numeric(first), numeric(last)];
  if (!isSample(from) || !isSample(to)) return;
  if (typeof from === 'number' && typeof to === 'number')
    return (t) => (t === 1 ? to : from + (to - from) * t);
  const { call, css, unit } = property(name);
  let isBlended = true;
  const mixer = mix(from, to, {
    css: call || css,
    unit,
    resolveColor,
    fallback: () => void (isBlended = false),
  });
  if (isBlended) return (t) => (t === 0 ? from : t === 1 ? to : mixer(t));
}

function inTurn({ values }: MatchValue, slot: Slot, depth: number): Resolver {
  if (!Array.isArray(values) || !values.length)
    throw new InvalidValue('each() needs a list of one value or more.');
  if (depth >= MAX_DEPTH) throw new InvalidValue(`each() goes at most ${MAX_DEPTH} deep.`);
  const resolvers = Array.from(values, (item) => resolverOf(item, slot, depth + 1));
  return (match) => resolvers[match.index % resolvers.length]!(match);
}

function between({ $$spark: kind, values }: MatchValue, { key, name }: Slot): Resolver {
  const blend = blendOf(values, name);
  if (!blend)
    throw new InvalidValue(`${kind}() cannot blend "${String(values[0])}" and "${String(values[1])}".`);
  if (kind === 'spread') return ({ index, count }) => blend(count > 1 ? index / (count - 1) : 0);
  const seed = seedOf(`${key} ${property(name).id}`);
  return ({ index }) => blend(randomShare(seed, index));
}

/** Prepares a value for all the matches that share it. Throws `InvalidValue`. */
export function resolverOf(value: unknown, slot: Slot, depth: number = 0): Resolver {
  if (!isMatchValue(value)) return () => value;
  return value.$$spark === 'each' ? inTurn(value, slot, depth) : between(value, slot);
}
