import { isObject } from '../keyframes/values.js';
import type { DynamicValue, MatchValue, MeasuredValue } from './types.js';

export const isDynamicValue = (value: unknown): value is DynamicValue =>
  isObject(value) && typeof value.$$spark === 'string';

export const isMeasuredValue = (value: unknown): value is MeasuredValue =>
  isDynamicValue(value) && (value.$$spark === 'computed' || value.$$spark === 'fit');

export const isMatchValue = (value: unknown): value is MatchValue =>
  isDynamicValue(value) && !isMeasuredValue(value);
