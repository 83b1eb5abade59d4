import type { Axis } from './measure/axis.js';

const caches: Map<unknown, unknown>[] = [];

/** Has a function work out its result once for each key and axis, until `forgetLayout`. */
export function remember<Result, Key = Element>(
  find: (key: Key, axis: Axis) => Result,
): (key: Key, axis?: Axis) => Result {
  const known = { x: new Map<Key, Result>(), y: new Map<Key, Result>() };
  caches.push(known.x, known.y);
  return (key, axis = 'y') => {
    const results = known[axis];
    if (!results.has(key)) results.set(key, find(key, axis));
    return results.get(key) as Result;
  };
}

export function forgetLayout(): void {
  for (const cache of caches) cache.clear();
}
