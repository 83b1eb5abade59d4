import type { Animator } from '../../src/keyframes/animator.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { checkValue } from './check-value.js';
import { TrackActor } from './element-tracks.js';
import { engineEases, type Engine } from './engine-eases.js';
import { TrackInstance } from './track-instance.js';

/** The animator for an engine that adds eases, and no properties, to the common set. */
export function engineAnimator<Own>(engine: Engine<Own>): Animator {
  const { curve, checkEase } = engineEases(engine);

  class EngineActor extends TrackActor {
    override curve(ease: unknown): EaseFunction {
      return curve(ease);
    }
  }

  return { instance: () => new TrackInstance(EngineActor), checkValue, checkEase };
}
