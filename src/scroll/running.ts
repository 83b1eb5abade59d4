import type { Undo } from '../dom/listen.js';

/** Every listener, observer and timer of the engine, by what it is for. So none outlives the last element. */
const running = /* @__PURE__ */ new Map<unknown, Undo>();

/** Starts something, unless it already runs under this key. */
export function ensureRunning(key: unknown, start: () => Undo): void {
  if (!running.has(key)) running.set(key, start());
}

export function stopRunning(key: unknown): void {
  running.get(key)?.();
  running.delete(key);
}

export function stopAll(): void {
  for (const key of running.keys()) stopRunning(key);
}

/** Calls `run` once after `wait` ms, unless a call of it is already waiting. */
export const runLater = (run: () => void, wait: number): void =>
  ensureRunning(run, () => {
    const timer = setTimeout(() => {
      stopRunning(run);
      run();
    }, wait);
    return () => clearTimeout(timer);
  });
