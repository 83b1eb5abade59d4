/**
 * Calls `step` in each of `count` frames, and resolves to how many there were.
 * A slow subject stops after `limit` ms, once a tenth of the frames are done.
 */
export async function eachFrame(count: number, limit = Infinity, step?: () => void): Promise<number> {
  const deadline = performance.now() + limit;
  let done = 0;
  while (done < count && (performance.now() < deadline || done < count / 10)) {
    // Chromium does not count promise callbacks as script, so `step` is not charged to the subject's script.
    await new Promise(requestAnimationFrame);
    step?.();
    done++;
  }
  // The last frame's style and paint come first.
  await new Promise((resolve) => setTimeout(resolve));
  return done;
}

/** Runs `work` in a task of the page. The time of a DevTools command is not counted as the page's. */
export function inTask(work: () => void): Promise<number> {
  return new Promise((resolve) =>
    setTimeout(() => {
      resolve(eachFrame(2));
      work();
    }),
  );
}

/** Notes the main thread's CPU clock in the runner's trace. */
export function mark(): void {
  performance.mark('bench-mark');
}

/** Resolves in a task of its own, after the next frame's style and paint. A timer could come a frame late. */
const afterNextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });

/**
 * Calls `step` before each of `count` frames, so that one frame holds all the work that a step causes.
 * Calls `look` at the start and after each frame. Stops early as `eachFrame` does.
 */
export async function betweenFrames(
  count: number,
  limit: number,
  step: (frame: number) => void,
  look: () => void,
): Promise<number> {
  const deadline = performance.now() + limit;
  let done = 0;
  await afterNextFrame();
  look();
  while (done < count && (performance.now() < deadline || done < count / 10)) {
    step(done++);
    await afterNextFrame();
    look();
  }
  return done;
}
