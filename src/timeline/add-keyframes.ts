import type { Actor, KeyframeEases, KeyframeValues } from '../keyframes/animator.js';
import { property } from '../keyframes/property.js';
import { isCurve } from '../keyframes/values.js';
import type { Frame } from './parse.js';

/** Hands an actor the wanted properties of the frames, in ascending order. A frame at NaN is left out. */
export function addKeyframes(
  actor: Actor,
  frames: Frame[],
  positions: number[],
  isWanted: (name: string) => boolean,
): void {
  const begun = new Set<string>();
  frames
    .map(({ entries }, index) => [positions[index]!, entries] as const)
    .filter(([position]) => !isNaN(position))
    .sort((a, b) => a[0] - b[0])
    .forEach(([position, entries], index, sorted) => {
      const values: KeyframeValues = {};
      const eases: KeyframeEases = {};
      // A curve holds its own start, so it needs no earlier value: it sets off from the key before it.
      const curves = sorted[index + 1]?.[1].filter(([name, value]) => isCurve(value) && !begun.has(name));
      const wanted = [...(curves ?? []), ...entries].filter(([name]) => isWanted(name));
      for (const [name, value, ease] of wanted) {
        const { css, isAttribute } = property(name);
        begun.add(name);
        eases[name] = ease;
        if (isAttribute) {
          ((values.attr ??= {}) as KeyframeValues)[css] = value;
          eases.attr ??= ease;
        } else values[name] = value;
      }
      if (wanted.length) actor.keyframe(position, values, eases);
    });
  actor.finishedAddingKeyframes?.();
}
