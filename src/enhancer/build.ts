import type { gsap } from 'gsap';
import { unique } from '../keyframes/values.js';
import { attempt } from './attempt.js';
import { detach, isAnimation, isTopLevel } from './record-tweens.js';
import { elementsIn, type Animation } from './rewind.js';

/** What one run of a source made. */
export interface Build {
  /** What the source returned. */
  animation: Animation;
  /** That, and what else the source or its callbacks left playing, such as a `gsap.set()`; oldest first. */
  parts(): Animation[];
  isAlive(): boolean;
  /** Makes a tween end with this build. */
  endWith(tween: Animation): void;
  /** Ends it. `undo` takes its effects off the page, which needs the tweens still whole. */
  destroy(undo: () => void): void;
}

export function createBuild(animation: Animation, context: gsap.Context): Build {
  const recorded = (): unknown[] => context.data;
  const topLevel = (): Animation[] => recorded().filter(isTopLevel);
  const own = unique([...topLevel(), animation]);
  let alive = true;
  let addedLater: Animation[] = [];
  return {
    animation,
    // What callbacks start on other objects, a tweenTo() for one, is stopped at the end but never rewound.
    parts: () => unique([...own, ...topLevel().filter((part) => elementsIn([part]).length)]),
    isAlive: () => alive,
    endWith(tween) {
      // A tween that has finished has no parent.
      addedLater = [...addedLater.filter(({ parent }) => parent), tween];
    },
    destroy(undo) {
      alive = false;
      const all = unique([...own, ...addedLater, ...topLevel()]);
      const unfinished = all.filter((part) => part.totalProgress() < 1);
      undo();
      // Only kill() fires onInterrupt, and once rewound, every animation looks unfinished.
      unfinished.forEach((part) => attempt(() => part.kill()));
      all.forEach(detach);
      // The context is left with plugins' objects. Its tweens would restore values from before the last render.
      context.data = recorded().filter((item) => !isAnimation(item));
      attempt(() => context.revert());
    },
  };
}
