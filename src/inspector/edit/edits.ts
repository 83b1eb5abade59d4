import { ATTR } from '../../keyframes/property.js';
import { isObject } from '../../keyframes/values.js';
import { isPlainObject } from '../../source-edit/data.js';
import { OWN } from '../../timeline/parse.js';
import { isMeasuredValue, leavesOf } from '../../values/kinds.js';
import type { Edit } from '../seam.js';

// Each edit copies the blocks on its way and shares the rest, so the handlers in the props are always the newest.

type Block = Record<string, unknown>;

/** Where a keyframe is written. */
export interface KeyPath {
  path: readonly string[];
  key: string;
}

/** With a member set in its place, or left out if the value is undefined. */
function withMember(block: object | undefined, name: string, value: unknown): Block {
  const members = Object.entries({ ...block, [name]: value });
  return Object.fromEntries(members.filter(([other]) => other !== name || value !== undefined));
}

function changeIn(block: unknown, path: readonly string[], change: (block: Block) => Block): unknown {
  if (!isObject(block)) return block;
  const [name, ...rest] = path;
  if (name === undefined) return change(block);
  return Object.hasOwn(block, name) ? { ...block, [name]: changeIn(block[name], rest, change) } : block;
}

const inBlock =
  (path: readonly string[], change: (block: Block) => Block): Edit =>
  ({ timeline, spark }) => ({ timeline: changeIn(timeline, path, change), spark });

/** It keeps its place in the order, which settles keys that land on one pixel. */
export const renameKey = ({ path, key }: KeyPath, to: string): Edit =>
  inBlock(path, (block) =>
    Object.hasOwn(block, to)
      ? block
      : Object.fromEntries(Object.entries(block).map(([name, value]) => [name === key ? to : name, value])),
  );

/** Sets a member of a block, such as its `ease` or `stagger`. */
export const setSetting = (path: readonly string[], name: string, value: unknown): Edit =>
  inBlock(path, (block) => withMember(block, name, value));

export const setOption =
  (name: string, value: unknown): Edit =>
  ({ timeline, spark }) => ({ timeline, spark: withMember(spark, name, value) });

/** Where a property's value is, or is to be. */
export interface KeyframePath extends KeyPath {
  /** The properties that a keyframe `'own'` may stand for. It is spelt out by those that its block writes. */
  entries: { name: string }[];
  /** Whether to make the keyframe if the block has none at this key. */
  isNew?: boolean;
}

type Pair = [value: unknown, ease?: unknown];

function withProperty(keyframe: Block, name: string, change: (pair: Pair) => Pair): Block {
  if (name.startsWith(ATTR) && !Object.hasOwn(keyframe, name)) {
    const attributes = isObject(keyframe.attr) ? keyframe.attr : {};
    return { ...keyframe, attr: withProperty(attributes, name.slice(ATTR.length), change) };
  }
  const written = Object.hasOwn(keyframe, name) ? keyframe[name] : undefined;
  const [value, ease] = change(Array.isArray(written) ? (written as Pair) : [written]);
  return withMember(keyframe, name, value !== undefined && ease ? [value, ease] : value);
}

const hasProperty = (keyframe: unknown, name: string): boolean =>
  isObject(keyframe) &&
  (Object.hasOwn(keyframe, name) ||
    (name.startsWith(ATTR) && hasProperty(keyframe.attr, name.slice(ATTR.length))));

function spellOwn(block: Block, entries: KeyframePath['entries']): Block {
  const keyframes = Object.entries(block).flatMap(([key, keyframe]) =>
    /^(ease$|stagger$|&|@)/.test(key) ? [] : [keyframe],
  );
  return entries
    .filter(({ name }) => keyframes.some((keyframe) => hasProperty(keyframe, name)))
    .reduce<Block>((spelt, { name }) => withProperty(spelt, name, () => [OWN]), {});
}

const changeKeyframe = (
  { path, key, entries, isNew }: KeyframePath,
  change: (keyframe: Block) => Block,
): Edit =>
  inBlock(path, (block) => {
    if (!Object.hasOwn(block, key) && !isNew) return block;
    const written = block[key];
    const keyframe = isObject(written) ? written : written === OWN ? spellOwn(block, entries) : {};
    return { ...block, [key]: change(keyframe) };
  });

/** Undefined takes the property out of the keyframe. */
export const setValue = (frame: KeyframePath, name: string, value: unknown): Edit =>
  changeKeyframe(frame, (keyframe) => withProperty(keyframe, name, ([, ease]) => [value, ease]));

function isMeasured(keyframe: Block, name: string): boolean {
  if (name.startsWith(ATTR) && isObject(keyframe.attr) && !Object.hasOwn(keyframe, name))
    return isMeasured(keyframe.attr, name.slice(ATTR.length));
  return leavesOf(keyframe[name]).some(isMeasuredValue);
}

/** Save cannot write `[value, ease]` around a call of `computed` or `fit`, so their ease goes in the keyframe's `ease`. */
function withEase(keyframe: Block, name: string, ease: unknown): Block {
  const written = keyframe.ease ?? {};
  if (!isMeasured(keyframe, name) || !isPlainObject(written))
    return withProperty(keyframe, name, ([value]) => [value, ease]);
  const eases = withMember(written, name, ease);
  return withMember(keyframe, 'ease', Object.keys(eases).length ? eases : undefined);
}

/** Undefined leaves the property to the ease of its keyframe or its timeline. */
export const setEase = (frame: KeyframePath, name: string, ease: unknown): Edit =>
  changeKeyframe(frame, (keyframe) => withEase(keyframe, name, ease));

export const inTurn =
  (edits: Edit[]): Edit =>
  ({ timeline, spark }) =>
    edits.reduce<ReturnType<Edit>>((written, edit) => edit(written), { timeline, spark });
