import type { Sample } from '../keyframes/values.js';
import type { MatchValue } from './types.js';

// None of these checks its arguments. A mistake is reported with the element and the key at which it is used.

/** The matches of a selector, or the pieces of a text, take these values in turn, and then start again. */
export const each = <T>(values: readonly T[]): MatchValue<T> => ({ $$spark: 'each', values });

/** The first match gets `first`, the last gets `last`, and the others are blended evenly between. */
export const spread = <A extends Sample, B extends Sample>(first: A, last: B): MatchValue<A | B> => ({
  $$spark: 'spread',
  values: [first, last],
});

/** A value between these two. It differs by match, key and property, and is the same in every load. */
export const random = <A extends Sample, B extends Sample>(from: A, to: B): MatchValue<A | B> => ({
  $$spark: 'random',
  values: [from, to],
});
