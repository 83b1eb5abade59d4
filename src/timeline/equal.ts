import { isObject } from '../keyframes/values.js';
import { isMeasuredValue } from '../values/kinds.js';

/** Refs and instances of classes, such as elements, are compared by identity. */
const isData = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && (value.constructor === Object || Array.isArray(value)) && !('current' in value);

/**
 * Compares by value. Of the members that `isLive` picks, only the type counts: they are read afresh on each use.
 * So are the values of `computed` and `fit`.
 * `depth` reaches the deepest part of a timeline, an `each` in an attribute's `[value, ease]` in nested blocks, and ends a cycle.
 */
export function equal(
  a: unknown,
  b: unknown,
  isLive?: (name: string) => boolean,
  depth: number = 13,
): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isData(a) || !isData(b)) return false;
  if (isMeasuredValue(a)) return a.$$spark === b.$$spark;
  const names = Object.keys(a);
  const others = Object.keys(b);
  return (
    names.length === others.length &&
    names.every(
      (name, index) =>
        // Order counts, since it settles keys that land on one pixel.
        name === others[index] &&
        (equal(a[name], b[name], isLive, depth - 1) ||
          (!!a[name] && !!b[name] && typeof a[name] === typeof b[name] && !!isLive?.(name))),
    )
  );
}
