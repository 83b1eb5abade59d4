import { builtinAnimator } from 'spark-scroll-react';
import type { Keyframe } from './record-keyframes.js';

export interface SampledTrack {
  name: string;
  /** The positions of the keys that name this property. */
  keys: number[];
  /** The CSS text at evenly spaced positions. */
  samples: string[];
}

const STEPS = 160;

/** Plays each property by itself, from position 0 to `end`, on an element that is never shown. */
export function sampleTracks(keyframes: Keyframe[], end: number): SampledTrack[] {
  const names = new Set(keyframes.flatMap(([, values]) => Object.keys(values)));
  return [...names].map((name) => {
    const probe = document.createElement('div');
    const instance = builtinAnimator.instance();
    const actor = instance.addActor({ context: probe });
    const own = keyframes.filter(([, values]) => name in values);
    for (const [position, values, eases] of own) actor.keyframe(position, { [name]: values[name] }, eases);
    actor.finishedAddingKeyframes?.();

    const samples = Array.from({ length: STEPS + 1 }, (_, step) => {
      instance.update((end * step) / STEPS);
      return probe.attributes[0]?.value.replace(/^[\w-]+: |;$/g, '') ?? '';
    });
    return { name, keys: own.map(([position]) => position), samples };
  });
}
