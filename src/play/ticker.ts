import { cancelTick, requestTick } from '../scroll/clock.js';

/** Gets the ms that have passed, on a visible page, since it was started or last called. */
export type Step = (elapsed: number) => void;

/** Each step that is running, with the time up to which it has been paid. */
export const running = /* @__PURE__ */ new Map<Step, { last: number }>();

function tick(now: number): void {
  requestTick(tick);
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
