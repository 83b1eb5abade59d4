import type { Actor, KeyframeEases, KeyframeValues } from '../keyframes/animator.js';
import { property } from '../keyframes/property.js';
import { isCurve } from '../keyframes/values.js';
import type { Entry, ParsedKeyframe } from './parse.js';

/**
 * Hands an actor the frames, in ascending order. A frame at NaN is left out.
 * `valueOf` gives the value to draw for an entry, or undefined to leave it out.
 */
export function addKeyframes(
  actor: Actor,
  keyframes: ParsedKeyframe[],
  positions: number[],
  valueOf: (entry: Entry) => unknown,
): void {
  const order = positions
    .map((_, index) => index)
    .filter((index) => !isNaN(positions[index]!))
    .sort((a, b) => positions[a]! - positions[b]!);
  const begun: Record<string, boolean> = {};
  order.forEach((index, place) => {
    let values: KeyframeValues | undefined;
    const eases: KeyframeEases = {};
    const add = (entry: Entry): void => {
      const { name, ease } = entry;
      const value = valueOf(entry);
      if (value === undefined) return;
      const { css, isAttribute } = property(name);
      values ??= {};
      begun[name] = true;
      eases[name] = ease;
      if (isAttribute) {
        ((values.attr ??= {}) as KeyframeValues)[css] = value;
        eases.attr ??= ease;
      } else values[name] = value;
    };
    // A curve holds its own start, so it needs no earlier value: it sets off from the key before it.
    keyframes[order[place + 1]!]?.entries.forEach(
      (entry) => isCurve(entry.value) && !begun[entry.name] && add(entry),
    );
    keyframes[index]!.entries.forEach(add);
    if (values) actor.keyframe(positions[index]!, values, eases);
  });
  actor.finishedAddingKeyframes?.();
}
