import { isObject } from '../keyframes/values.js';
import type { DynamicValue, MatchValue, MeasuredValue } from './types.js';

export const MATCH_KINDS: readonly string[] = ['each', 'spread', 'random'];

/** The members of the keyframe that `fit` makes. */
export const FIT_MEMBERS: readonly string[] = ['x', 'y', 'scaleX', 'scaleY'];

export const isMatchValue = (value: unknown): value is MatchValue =>
  isObject(value) && MATCH_KINDS.includes(value.$$spark as string);

export const isMeasuredValue = (value: unknown): value is MeasuredValue =>
  isObject(value) && (value.$$spark === 'computed' || value.$$spark === 'fit');

export const isDynamicValue = (value: unknown): value is DynamicValue =>
  isMatchValue(value) || isMeasuredValue(value);

/** Lists within lists go no deeper, which ends one that holds itself. */
export const MAX_DEPTH = 4;

/** What is written inside a value: the items of `each` and the ends of the others. Any other value is its own. */
export function leavesOf(value: unknown, depth: number = 0): unknown[] {
  if (!isMatchValue(value)) return [value];
  const isReadable = Array.isArray(value.values) && depth <= MAX_DEPTH;
  return isReadable ? value.values.flatMap((item) => leavesOf(item, depth + 1)) : [];
}
