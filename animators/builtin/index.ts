import type {
  Animator,
  BundledInstance,
  HandOver,
  ScrollSource,
  Sweep,
} from '../../src/keyframes/animator.js';
import { checkEase } from '../../src/keyframes/check-ease.js';
import { checkValue } from '../shared/check-value.js';
import { TrackActor } from '../shared/element-tracks.js';
import { TrackInstance } from '../shared/track-instance.js';
import { followScroll } from './follow-scroll.js';
import { followSweep } from './follow-sweep.js';

class BuiltinInstance extends TrackInstance<TrackActor> implements BundledInstance {
  handOver(driver: ScrollSource | Sweep, onLost: () => void): HandOver | undefined {
    const natives = this.actors.map((actor) =>
      'source' in driver ? followScroll(actor, driver) : followSweep(actor, driver),
    );
    const animations = natives.flat().map(({ animation }) => animation);
    if (!animations.length) return;
    for (const animation of animations) animation.oncancel = onLost;

    const rest = this.actors.map(({ tracks }, index) =>
      tracks.filter(
        ({ property }) =>
          property.isAttribute || !natives[index]!.some(({ names }) => names.includes(property.css)),
      ),
    );
    const updateRest = (position: number): void =>
      this.actors.forEach((actor, index) => actor.draw(position, rest[index]));
    return {
      updateRest: rest.some((tracks) => tracks.length) ? updateRest : undefined,
      isIntact: () => natives.flat().every(({ isIntact }) => isIntact?.() ?? true),
      cancel() {
        for (const animation of animations) {
          animation.oncancel = null;
          animation.cancel();
        }
      },
    };
  }

  overlay(scroll: ScrollSource): (() => void) | undefined {
    return this.handOver(scroll, () => {})?.cancel;
  }
}

/** Draws with no dependency, and hands opacity, transform and filter to the compositor where it can. */
export const builtinAnimator: Animator = {
  instance: () => new BuiltinInstance(TrackActor),
  checkValue,
  checkEase,
};
