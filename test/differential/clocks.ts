import { passFrames, REAL_CLOCK, type Clock } from '../browser/history/rest.js';

const FRAME_MS = 10;

/** Far from the real time, so that the engine leaves no timed animation to the browser. */
const START = 10_000_000;

/** Ends in a task after the frame, so that it does not matter whether the library or the test asked for it first. */
async function afterFrame() {
  await passFrames(1);
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

export const realClock: Clock = { ...REAL_CLOCK, passFrame: afterFrame };

/**
 * Replaces `performance.now` and `setTimeout` for good, by a time that moves only when the test says so. Frames stay
 * real, so scroll events and observers come as they do in an app.
 */
export function steppedClock(): Clock {
  const timers = new Map<number, { due: number; run: () => void }>();
  let now = START;
  let lastId = START;

  performance.now = () => now;
  Object.assign(window, {
    setTimeout(run: () => void, wait = 0) {
      timers.set(++lastId, { due: now + wait, run });
      return lastId;
    },
    clearTimeout: (id: number) => timers.delete(id),
  });

  function moveTo(time: number) {
    now = time;
    for (const [id, { due, run }] of [...timers].sort(([, a], [, b]) => a.due - b.due)) {
      if (due <= now && timers.delete(id)) run();
    }
  }

  return {
    passFrame() {
      moveTo(now + FRAME_MS);
      return afterFrame();
    },
    skipTo: ({ due }) => moveTo(Math.max(due, now)),
  };
}
