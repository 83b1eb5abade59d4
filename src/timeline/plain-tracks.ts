import { toStops, type Stop, type WrittenStop } from '../keyframes/track.js';
import type { Value } from '../keyframes/values.js';
import { isDynamicValue } from '../values/kinds.js';
import { OWN, type Entry } from './parse.js';

/** The stops of each name in a timeline. */
export type PlainTracks = Map<string, Stop[]>;

/**
 * The tracks of a hook's timeline. It has no element, so any name will do. Left out are the values that need one, such
 * as `'own'` and `each()`, and the keyframes at NaN.
 */
export function plainTracks(keyframes: readonly { entries: Entry[] }[], positions: number[]): PlainTracks {
  const written = new Map<string, WrittenStop[]>();
  keyframes.forEach(({ entries }, index) => {
    const position = positions[index]!;
    if (isNaN(position)) return;
    for (const { name, value, ease } of entries) {
      if (value === OWN || isDynamicValue(value)) continue;
      if (!written.has(name)) written.set(name, []);
      written.get(name)!.push({ position, value: value as Value, ease });
    }
  });
  return new Map([...written].map(([name, stops]) => [name, toStops(stops)]));
}
