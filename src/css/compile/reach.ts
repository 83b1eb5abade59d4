import { parseKey, type Place } from '../../timeline/key.js';
import { REACH } from '../browser/names.js';
import { pointOf, type Animation } from './animations.js';
import type { Part } from './driver.js';
import { sumOf, type Setting } from './sum.js';
import { upTo } from './timing.js';
import { moved, type Key, type Track } from './tracks.js';

// Where the page ends too soon, the engine finishes a timeline at that end. A range cannot be on both an element and the
// page, so a sheet has probes by which script finds the case.

/** Script knows the end of the page to a whole pixel, and a footer's `bottomBottom` lies on it. */
const ROUNDING = 1;

export const endsAtOwn = (track: Track): boolean => pointOf(track, -1).isOwn;

/** Where the pin stops holding, if any of these keys is a share of its range. */
export function endOfPin(keys: Key[], setting: Setting): Key[] {
  if (!keys.some(({ sum }) => sum.top)) return [];
  return [{ key: 'to', sum: sumOf(parseKey('to', {}) as Place, { ...setting, range: [] }) }];
}

/** The last keys that say `'own'`. */
export const ownEnds = (parts: Part[]): Key[] =>
  parts.flatMap(({ tracks }) => tracks.filter(endsAtOwn).map((track) => pointOf(track, -1)));

/** One probe for each place among these keys. */
export function reachProbes(keys: Key[], setting: Setting): Animation[] {
  const timings = keys.map((key) => upTo(moved(key, -ROUNDING), setting));
  const distinct = new Map(timings.map((timing) => [JSON.stringify(timing), timing]));
  return [...distinct.values()].map((timing) => ({ name: REACH, fill: 'both', ...timing }));
}
