import { cancelTick, requestTick } from '../dom/clock.js';
import type { PlayOptions } from './animate-types.js';

/** Gets the ms that have passed, on a visible page, since it was started or last called. */
export type Step = (elapsed: number) => void;

/** Each step that is running, with the time up to which it has been paid. */
export const running = /* @__PURE__ */ new Map<Step, { last: number }>();

let motionQuery: MediaQueryList | undefined;
let prefersReduced: boolean | undefined;

/** The setting is read once a frame, because reading it costs more than drawing an element. */
export const isReduced = ({ reducedMotion = 'user' }: PlayOptions): boolean | undefined =>
  reducedMotion === 'user' ? prefersReduced : reducedMotion === 'always';

/** Brings `isReduced` up to date outside a frame. */
export function readMotionSetting(): void {
  motionQuery = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  prefersReduced = motionQuery?.matches;
}

function tick(now: number): void {
  requestTick(tick);
  prefersReduced = motionQuery?.matches;
  running.forEach((paid, step) => {
    const elapsed = now - paid.last;
    // What a callback starts during this frame waits for the next, so a restart cannot spin.
    if (elapsed > 0) {
      paid.last = now;
      step(elapsed);
    }
  });
}

/** A hidden tab gets no frames. Forgetting that stretch lets everything go on from where it was last seen. */
const skipHiddenTime = (): void => running.forEach((paid) => (paid.last = performance.now()));

/** Starts or stops calling `step` on every frame. With no step left, nothing is requested or listened to. */
export function setRunning(step: Step, on?: boolean): void {
  if (!on) running.delete(step);
  else if (!running.has(step)) running.set(step, { last: performance.now() });
  (running.size ? requestTick : cancelTick)(tick);
  globalThis.document?.[running.size ? 'addEventListener' : 'removeEventListener'](
    'visibilitychange',
    skipHiddenTime,
  );
}
