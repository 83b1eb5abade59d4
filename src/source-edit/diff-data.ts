import { isDynamicValue } from '../values/kinds.js';
import { isPlainObject, MAX_DEPTH, type DataEdit } from './data.js';

type Members = Map<string, unknown>;

/** A property that is `undefined` counts as absent. */
const membersOf = (object: object): Members =>
  new Map(Object.entries(object).filter(([, value]) => value !== undefined));

/** Whether the value could be that of a key. Only such properties are taken for renamed. */
const isKeyframe = (value: unknown): boolean =>
  (isPlainObject(value) && !isDynamicValue(value)) || value === 'own';

/** For each old name that is still there in some form, its new name. */
function pairNames(before: Members, after: Members, depth: number): Map<string, string> {
  const pairs = new Map<string, string>();
  const unpaired = new Set(after.keys());
  const isUnchanged = (from: string, to: string): boolean =>
    !diff(before.get(from), after.get(to), [], depth).length;
  const areKeyframes = (from: string, to: string): boolean =>
    isKeyframe(before.get(from)) && isKeyframe(after.get(to));

  function pairBy(find: (from: string) => string | undefined | false): void {
    for (const from of before.keys()) {
      const to = !pairs.has(from) && find(from);
      if (typeof to === 'string' && unpaired.delete(to)) pairs.set(from, to);
    }
  }

  // From the surest sign to the weakest. A wrong guess gives the same data, with a comment beside another key.
  pairBy((from) => after.has(from) && isUnchanged(from, from) && from);
  pairBy((from) => [...unpaired].find((to) => areKeyframes(from, to) && isUnchanged(from, to)));
  pairBy((from) => from);
  pairBy((from) => [...unpaired].find((to) => areKeyframes(from, to)));
  return pairs;
}

function diffObjects(before: Members, after: Members, path: string[], depth: number): DataEdit[] {
  const pairs = pairNames(before, after, depth);
  const kept = new Set(pairs.values());
  const edits: DataEdit[] = [];
  for (const [name, value] of before) {
    const to = pairs.get(name);
    if (to === undefined) edits.push({ kind: 'remove', path: [...path, name] });
    else edits.push(...diff(value, after.get(to), [...path, name], depth));
    if (to !== undefined && to !== name) edits.push({ kind: 'rename', path: [...path, name], to });
  }
  for (const [name, value] of after)
    if (!kept.has(name)) edits.push({ kind: 'add', path: [...path, name], value });
  return edits;
}

function diff(before: unknown, after: unknown, path: string[], depth: number): DataEdit[] {
  if (Object.is(before, after)) return [];
  if (depth && isPlainObject(before) && isPlainObject(after)) {
    const edits = diffObjects(membersOf(before), membersOf(after), path, depth - 1);
    // In the source such a value is a call, which has no members to edit.
    if (!edits.length || !(isDynamicValue(before) || isDynamicValue(after))) return edits;
  }
  if (depth && Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return before.flatMap((item, index) => diff(item, after[index], [...path, String(index)], depth - 1));
  return [{ kind: 'set', path, value: after }];
}

/**
 * The edits that turn one object into another. What both share, such as a function or a ref, is in none of them.
 * A key that has gone while another has come is taken for renamed, so that it keeps its place and its comments.
 */
export const diffData = (before: unknown, after: unknown): DataEdit[] =>
  diff(before ?? {}, after ?? {}, [], MAX_DEPTH);
