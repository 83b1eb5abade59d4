import { cancelTick, requestTick } from '../dom/clock.js';
import type { PlayOptions } from './animate-types.js';

/** Gets the ms that have passed, on a visible page, since it was started or last called. */
export type OnTick = (elapsed: number) => void;

/** Each step that is running, with the time at which it was started or last called. */
export const running = /* @__PURE__ */ new Map<OnTick, number>();

let motionQuery: MediaQueryList | undefined;
let prefersReduced: boolean | undefined;

/** The setting is read once a frame, because reading it costs more than drawing an element. */
export const isMotionReduced = ({ reducedMotion = 'user' }: PlayOptions): boolean | undefined =>
  reducedMotion === 'user' ? prefersReduced : reducedMotion === 'always';

/** Brings `isMotionReduced` up to date outside a frame. */
export function readMotionSetting(): void {
  motionQuery = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  prefersReduced = motionQuery?.matches;
}

function tick(now: number): void {
  requestTick(tick);
  prefersReduced = motionQuery?.matches;
  running.forEach((last, onTick) => {
    // What a callback starts during this frame waits for the next, so a restart cannot spin.
    if (now > last) {
      running.set(onTick, now);
      onTick(now - last);
    }
  });
}

/** A hidden tab gets no frames. Forgetting that stretch lets everything go on from where it was last seen. */
const skipHiddenTime = (): void => running.forEach((_, onTick) => running.set(onTick, performance.now()));

/** Starts or stops calling `onTick` on every frame. With none left, nothing is requested or listened to. */
export function setRunning(onTick: OnTick, shouldRun: boolean): void {
  if (!shouldRun) running.delete(onTick);
  else if (!running.has(onTick)) running.set(onTick, performance.now());

  if (running.size) {
    requestTick(tick);
    globalThis.document?.addEventListener('visibilitychange', skipHiddenTime);
  } else {
    cancelTick(tick);
    globalThis.document?.removeEventListener('visibilitychange', skipHiddenTime);
  }
}
