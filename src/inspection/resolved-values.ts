import { OWN, type Entry } from '../timeline/parse.js';
import { isDynamicValue } from '../values/kinds.js';
import { resolverOf } from '../values/resolve.js';
import type { Sighted } from './sighting.js';

/** For an element that is off, or that a style sheet draws. What only measuring could tell is `'own'`. */
function unmeasured({ target }: Sighted, entry: Entry, index: number, count: number): unknown {
  const { key = '' } = target.plan.keyframes.find(({ entries }) => entries.includes(entry)) ?? {};
  try {
    const value = resolverOf(entry.value, { key, name: entry.name })({ index, count });
    return isDynamicValue(value) ? OWN : value;
  } catch {
    // The engine reports it.
    return OWN;
  }
}

/** The value that one of some matches gets from an entry. */
export function valueOfMatch(matches: Sighted[], index: number, entry: Entry): unknown {
  const match = matches[index]!;
  if (!isDynamicValue(entry.value)) return entry.value;
  const values = match.placement?.values;
  return values?.has(entry) ? values.get(entry) : unmeasured(match, entry, index, matches.length);
}
