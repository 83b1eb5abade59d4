/** What can be written as a literal. */
export type Data = string | number | boolean | null | readonly Data[] | { readonly [name: string]: Data };

/**
 * One change to an object. `path` names a property, from the outside in; an item of an array is named by its index.
 * In a list of edits, every path uses the names from before any of them.
 */
export type DataEdit =
  /** Replaces the value of a property that is there. */
  | { kind: 'set'; path: readonly string[]; value: unknown }
  /** Appends a property. It may take a name that another edit frees. */
  | { kind: 'add'; path: readonly string[]; value: unknown }
  | { kind: 'remove'; path: readonly string[] }
  | { kind: 'rename'; path: readonly string[]; to: string };

/** Deeper than any timeline. It also ends the walk through an object that holds itself. */
export const MAX_DEPTH = 16;

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

export function isData(value: unknown, depth: number = MAX_DEPTH): value is Data {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return isFinite(value);
  if (!depth) return false;
  const members = Array.isArray(value) ? [...value] : isPlainObject(value) ? Object.values(value) : undefined;
  return !!members?.every((member) => isData(member, depth - 1));
}
