import type { Animator, AnimatorInstance, ScrollSource } from '../../src/keyframes/animator.js';
import { checkEase } from '../../src/keyframes/check-ease.js';
import { checkValue } from '../shared/check-value.js';
import { TrackActor } from '../shared/element-tracks.js';
import { overlay } from './overlay.js';

// A class, because there is one instance for each element and closures would triple its memory.
class BuiltinInstance implements AnimatorInstance {
  actors: TrackActor[] = [];

  addActor({ context }: { context: Element }): TrackActor {
    const actor = new TrackActor(context);
    this.actors = this.actors.concat(actor);
    return actor;
  }

  update(position: number): void {
    for (const actor of this.actors) actor.draw(position);
  }

  overlay(scroll: ScrollSource): (() => void) | undefined {
    const animations = this.actors.flatMap((actor) => overlay(actor, scroll));
    if (animations.length) return () => animations.forEach((animation) => animation.cancel());
  }
}

/** Draws with no dependency, and hands opacity, transform and filter to the compositor where it can. */
export const builtinAnimator: Animator = { instance: () => new BuiltinInstance(), checkValue, checkEase };
