import type { Axis } from './axis.js';

const caches: Map<unknown, unknown>[] = [];

/** Has a function that reads layout work out its result once for each element and axis, until `forgetLayout`. */
export function remember<Result>(
  find: (element: Element, axis: Axis) => Result,
): (element: Element, axis?: Axis) => Result {
  const known = { x: new Map<Element, Result>(), y: new Map<Element, Result>() };
  caches.push(known.x, known.y);
  return (element, axis = 'y') => {
    const results = known[axis];
    if (!results.has(element)) results.set(element, find(element, axis));
    return results.get(element) as Result;
  };
}

export function forgetLayout(): void {
  for (const cache of caches) cache.clear();
}
