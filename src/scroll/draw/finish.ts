import type { Target } from '../item.js';
import type { Drawing } from './drawing.js';
import { findRelease } from './let-go.js';
import { cancelTransitions } from './own-style.js';
import type { Writes } from './writes.js';

// What has to read styles waits here until all of a frame's writes are done, so the browser works them out once.

/** The elements with a CSS transition that have been written to. */
export const mayTransition = /* @__PURE__ */ new Map<Element, Writes>();

/** Those that have been drawn outside their range. */
export const atRest = /* @__PURE__ */ new Map<Target, Drawing>();

/** Makes what has been written show at once. */
export function skipTransitions(): void {
  mayTransition.forEach(cancelTransitions);
  mayTransition.clear();
}

/** Ends a frame's drawing: no transition delays it, and what has come to rest is let go. */
export function finishDrawing(): void {
  skipTransitions();
  const found = [...atRest].map(([target, drawing]) => ({
    drawing,
    release: drawing.own && findRelease(target, drawing.own),
  }));
  atRest.clear();
  for (const { drawing, release } of found) if (release) drawing.letGo(release);
  skipTransitions();
}
