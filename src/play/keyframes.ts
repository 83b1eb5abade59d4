import type { KeyframeEases, KeyframeValues } from '../keyframes/animator.js';
import { eachValue } from '../keyframes/each-value.js';
import { isObject, type Value } from '../keyframes/values.js';

export interface Keyframe {
  /** A percentage in an animation, and ms on a stage. */
  position: number;
  values: KeyframeValues;
  /** One ease, or a map of them by property. */
  ease: unknown;
}

/** `previous` is the position of the preceding keyframe, if there is one. */
type Visitor = (name: string, value: Value, ease: unknown, position: number, previous?: number) => void;

export const sortKeyframes = (keyframes: Keyframe[]): Keyframe[] =>
  keyframes.sort((a, b) => a.position - b.position);

/** Visits every value of every keyframe, with the ease that its keyframe gives it. */
export function eachKeyframeValue(keyframes: Keyframe[], visit: Visitor): void {
  keyframes.forEach(({ position, values, ease }, index) => {
    const isMap = isObject(ease) && !Array.isArray(ease);
    eachValue(values, isMap ? (ease as KeyframeEases) : {}, (name, value, mapped) =>
      visit(name, value, isMap ? mapped : ease, position, keyframes[index - 1]?.position),
    );
  });
}
