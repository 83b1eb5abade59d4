import type { Animator, ScrollSource } from '../../src/keyframes/animator.js';
import { checkEase } from '../../src/keyframes/check-ease.js';
import { checkValue } from '../shared/check-value.js';
import { TrackActor } from '../shared/element-tracks.js';
import { TrackInstance } from '../shared/track-instance.js';
import { overlay } from './overlay.js';

class BuiltinInstance extends TrackInstance<TrackActor> {
  overlay(scroll: ScrollSource): (() => void) | undefined {
    const animations = this.actors.flatMap((actor) => overlay(actor, scroll));
    if (animations.length) return () => animations.forEach((animation) => animation.cancel());
  }
}

/** Draws with no dependency, and hands opacity, transform and filter to the compositor where it can. */
export const builtinAnimator: Animator = {
  instance: () => new BuiltinInstance(TrackActor),
  checkValue,
  checkEase,
};
