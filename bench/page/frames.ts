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
