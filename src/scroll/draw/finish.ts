import { unique } from '../../keyframes/values.js';
import type { Drawing } from './drawing.js';
import { findRelease } from './let-go.js';
import type { Writes } from './writes.js';

// What has to read styles waits here until all of a frame's writes are done, so the browser works them out once.

/** The elements with a CSS transition that have been written to. */
export const mayTransition = /* @__PURE__ */ new Map<Element, Writes>();

/** Those that have been drawn outside their range. */
export const atRest = /* @__PURE__ */ new Set<Drawing>();

/** The step of the page that scrolling has come to, and whether it was in that step a frame ago too. */
let scrolledStep = NaN;
let isWithinStep = false;

/**
 * Letting go costs the browser a layout, so while scrolling goes on it is done once in each step.
 * Pass NaN for a frame that has not scrolled.
 */
export function noteScrolledStep(step: number): void {
  isWithinStep = step === scrolledStep;
  scrolledStep = step;
}

/**
 * Makes what has been written show at once, by ending the CSS transitions that it has started.
 * Asking one element for its animations costs as much as asking its document, so each document is asked once.
 */
export function skipTransitions(): void {
  for (const root of unique([...mayTransition.keys()].map((element) => element.getRootNode() as Document))) {
    for (const animation of (root.getAnimations?.() ?? []) as CSSTransition[]) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      if (
        !pseudoElement &&
        mayTransition.get(target as Element)?.affected.includes(animation.transitionProperty)
      )
        animation.cancel();
    }
  }
  mayTransition.clear();
}

/** Ends a frame's drawing: no transition delays it, and what has come to rest is let go. */
export function finishDrawing(): void {
  skipTransitions();
  if (isWithinStep) return;
  const found = [...atRest].map((drawing) => ({
    drawing,
    release: drawing.own && findRelease(drawing.target, drawing.own),
  }));
  atRest.clear();
  for (const { drawing, release } of found) if (release) drawing.letGo(release);
  skipTransitions();
}
