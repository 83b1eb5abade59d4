import type { Axis } from './axis.js';

/** Has a function work out its result once for each element and axis. */
export function memoize<Result>(
  find: (element: Element, axis: Axis) => Result,
): (element: Element, axis?: Axis) => Result {
  const known: Partial<Record<Axis, Map<Element, Result>>> = {};
  return (element, axis = 'y') => {
    const results = (known[axis] ??= new Map<Element, Result>());
    if (!results.has(element)) results.set(element, find(element, axis));
    return results.get(element) as Result;
  };
}
