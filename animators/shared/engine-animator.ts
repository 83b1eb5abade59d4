import type { Animator } from '../../src/keyframes/animator.js';
import { checkValue } from './check-value.js';
import { engineEases, type Engine } from './engine-eases.js';
import { EngineActor, EngineInstance } from './engine-instance.js';

/** The animator for an engine that adds eases, and no properties, to the common set. */
export function engineAnimator<Own>(engine: Engine<Own>): Animator {
  const eases = engineEases(engine);
  const createActor = (element: Element): EngineActor => new EngineActor(element, eases);
  return { instance: () => new EngineInstance(createActor), checkValue, checkEase: eases.checkEase };
}
