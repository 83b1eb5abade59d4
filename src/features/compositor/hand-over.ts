import type { Mount } from '../../core/binding/mount.js';
import type { Tween } from '../../core/progress/tween.js';
import { animationsAround } from '../../dom/animations.js';
import type { BundledInstance, HandOver, Sweep } from '../../keyframes/animator.js';
import { isClockReal, isTween, type Clock } from './clock.js';

const sweepOf = ({ from, to, begin, pace }: Tween): Sweep => ({ from, to, begin, duration: pace as number });

export function handOver({ player }: Mount, clock: Clock, onLost: () => void): HandOver | undefined {
  const instance: Partial<BundledInstance> | undefined = player?.instance;
  if (isTween(clock)) return isClockReal() ? instance?.handOver?.(sweepOf(clock), onLost) : undefined;
  if (instance?.handOver) return instance.handOver(clock, onLost);
  // An animator without `handOver` lays native animations over its inline styles, and has to keep writing those.
  const cancel = instance?.overlay?.(clock);
  return cancel && { cancel, updateRest: () => player?.paint() };
}

/**
 * The elements on which the page has an animation that fills forwards. A timed one of ours would replace it for good.
 * https://drafts.csswg.org/web-animations-1/#replacing-animations
 */
export function filledByPage(elements: Element[]): Set<Element | null> {
  const effects = animationsAround(elements)
    .filter((animation) => !('transitionProperty' in animation))
    .map(({ effect }) => effect as KeyframeEffect);
  const wanted = new Set<Element | null>(elements);
  return new Set(
    effects
      .filter((effect) => wanted.has(effect.target) && !effect.pseudoElement)
      .filter((effect) => ['forwards', 'both'].includes(effect.getTiming().fill!))
      .map(({ target }) => target),
  );
}
