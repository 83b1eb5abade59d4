import type { Target } from '../item.js';
import type { Drawing } from './drawing.js';
import { findRelease } from './let-go.js';
import { cancelTransitions } from './own-style.js';
import type { Writes } from './writes.js';

// What has to read styles waits here until all of a frame's writes are done, so the browser works them out once.

const mayTransition = /* @__PURE__ */ new Map<Target, Writes>();
const atRest = /* @__PURE__ */ new Map<Target, Drawing>();

export const noteTransitions = (target: Target): void => void mayTransition.set(target, target.plan.writes);

export const noteAtRest = (target: Target, drawing: Drawing): void => void atRest.set(target, drawing);

/** Makes what has been written show at once. */
export function skipTransitions(): void {
  if (!mayTransition.size) return;
  mayTransition.forEach((writes, { element }) => cancelTransitions(element, writes));
  mayTransition.clear();
}

/** Ends a frame's drawing: no transition delays it, and what has come to rest is let go. */
export function finishDrawing(): void {
  skipTransitions();
  if (!atRest.size) return;
  const releases = [...atRest].map(([{ element, plan }, drawing]) => ({
    drawing,
    release: drawing.own && !drawing.released && findRelease(element, plan.writes, drawing.own),
  }));
  atRest.clear();
  for (const { drawing, release } of releases) if (release) drawing.letGo(release);
  skipTransitions();
}
