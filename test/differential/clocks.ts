import { passFrames, REAL_CLOCK, type Clock } from '../browser/history/rest.js';

const FRAME_MS = 10;

/** Far from the real time, so that the engine leaves no timed animation to the browser. */
const START = 10_000_000;

/** Ends in a task after the frame, so that it does not matter whether the library or the test asked for it first. */
export async function afterFrame() {
  await passFrames(1);
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

export interface TestClock extends Clock {
  /** Keeps `performance.now` as it is until the next frame. So steps in one frame come at one time, however slow the machine. */
  hold(): void;
}

/** Replaces `performance.now` for good, by the real time that can be held. */
export function realClock(): TestClock {
  const readTime = performance.now.bind(performance);
  let held: number | undefined;
  performance.now = () => held ?? readTime();

  return {
    ...REAL_CLOCK,
    hold: () => void (held = readTime()),
    passFrame() {
      held = undefined;
      return afterFrame();
    },
  };
}

/**
 * Replaces `performance.now` and `setTimeout` for good, by a time that moves only when the test says so. Frames stay
 * real, so scroll events and observers come as they do in an app.
 */
export function steppedClock(): TestClock {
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
    hold() {},
    passFrame() {
      moveTo(now + FRAME_MS);
      return afterFrame();
    },
    skipTo: ({ due }) => moveTo(Math.max(due, now)),
  };
}
