import { gsap } from 'gsap';
import { attempt, outsideContext } from './attempt.js';
import type { Animation } from './rewind.js';

// By shape, because an app can hold a second copy of GSAP.
export const isAnimation = (value: unknown): value is Animation =>
  typeof (value as Animation | null)?.totalTime === 'function' && 'vars' in (value as Animation);

export const isTopLevel = (value: unknown): value is Animation =>
  isAnimation(value) && (value.parent ?? Reflect.get(value, '_dp')) === gsap.globalTimeline;

/** Stops an animation and takes it out of GSAP, firing no callback. */
export const detach = (animation: Animation): void => void animation.pause().parent?.remove(animation);

/** What a function returned or threw, and the context that holds the tweens it made. */
export interface Recording {
  context: gsap.Context;
  result?: unknown;
  failure?: { error: unknown };
}

export function recordTweens(work: () => unknown): Recording {
  let context!: gsap.Context;
  let outcome: Omit<Recording, 'context'> = {};
  // Inside a GSAP callback, the new context would otherwise end with the caller's.
  outsideContext(() => {
    context = gsap.context(() => {
      try {
        outcome = { result: work() };
      } catch (error) {
        outcome = { failure: { error } };
      }
    });
  });
  return { context, ...outcome };
}

/** Undoes all that was recorded. A tween that threw as it was made can throw again, and must still leave GSAP. */
export function discard({ context }: Recording): void {
  const animations = (context.data as unknown[]).filter(isTopLevel);
  attempt(() => context.revert());
  animations.forEach(detach);
}
