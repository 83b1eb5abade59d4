import type { Animator } from '../../src/keyframes/animator.js';
import { EngineInstance } from '../shared/engine-instance.js';
import { GsapActor } from './actor.js';
import { rest } from './detached.js';
import { eases } from './eases.js';
import { checkValue, type GsapValues } from './values.js';

export type { GsapValues };

const createActor = (element: Element): GsapActor => new GsapActor(element);

class GsapInstance extends EngineInstance<GsapActor> {
  revert(): void {
    for (const actor of this.actors) actor.revert();
  }
}

let used = false;

/** Tweens with GSAP 3, and adds its eases, its own properties and those of its registered plugins. */
export const gsapAnimator: Animator<GsapValues> = {
  instance() {
    // Loading GSAP starts its ticker, and the page may have loaded it for us alone.
    if (!used) rest();
    used = true;
    return new GsapInstance(createActor);
  },
  checkValue,
  checkEase: (ease) => eases.checkEase(ease),
};
