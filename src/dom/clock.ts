/** Gets the frame's time in ms, on the scale of `performance.now()`. */
export type Tick = (now: number) => void;

let waiting = new Set<Tick>();
let due: Set<Tick> | undefined;
let cancelFrame: (() => void) | undefined;

function runFrame(): void {
  const now = performance.now();
  const ticks = waiting;
  due = ticks;
  waiting = new Set();
  cancelFrame = undefined;
  try {
    for (const tick of ticks) {
      ticks.delete(tick);
      tick(now);
    }
  } finally {
    // One tick that throws must not cost the others their turn.
    ticks.forEach(requestTick);
  }
}

/** Calls `tick` once in the next frame. Everything in the library shares this one frame request. */
export function requestTick(tick: Tick): void {
  waiting.add(tick);
  if (cancelFrame) return;
  if (typeof requestAnimationFrame === 'function') {
    const id = requestAnimationFrame(runFrame);
    cancelFrame = () => cancelAnimationFrame(id);
  } else {
    const id = setTimeout(runFrame, 16);
    cancelFrame = () => clearTimeout(id);
  }
}

export function cancelTick(tick: Tick): void {
  due?.delete(tick);
  if (waiting.delete(tick) && !waiting.size) {
    cancelFrame?.();
    cancelFrame = undefined;
  }
}
