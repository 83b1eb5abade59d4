import type { Animator } from '../../src/keyframes/animator.js';
import { TrackInstance } from '../shared/track-instance.js';
import { GsapActor } from './actor.js';
import { rest } from './detached.js';
import { checkGsapEase } from './eases.js';
import { checkValue, type GsapValues } from './values.js';

export type { GsapValues };

class GsapInstance extends TrackInstance<GsapActor> {
  revert(): void {
    for (const actor of this.actors) actor.revert();
  }
}

let used = false;

/** Adds GSAP 3's eases, its own properties and those of its registered plugins. */
export const gsapAnimator: Animator<GsapValues> = {
  instance() {
    // Loading GSAP starts its ticker, and the page may have loaded it for us alone.
    if (!used) rest();
    used = true;
    return new GsapInstance(GsapActor);
  },
  checkValue,
  checkEase: checkGsapEase,
};
