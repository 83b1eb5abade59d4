import { isObject } from '../keyframes/values.js';
import type { DynamicValue, MatchValue, MeasuredValue } from './types.js';

export const MATCH_KINDS: readonly string[] = ['each', 'spread', 'random'];

export const isMatchValue = (value: unknown): value is MatchValue =>
  isObject(value) && MATCH_KINDS.includes(value.$$spark as string);

export const isMeasuredValue = (value: unknown): value is MeasuredValue =>
  isObject(value) && (value.$$spark === 'computed' || value.$$spark === 'fit');

export const isDynamicValue = (value: unknown): value is DynamicValue =>
  isMatchValue(value) || isMeasuredValue(value);
