import type { Undo } from '../dom/listen.js';

const running = /* @__PURE__ */ new Map<unknown, Undo>();
const wanted = /* @__PURE__ */ new Set<unknown>();

/** Starts something unless it already runs under this key, and saves it from the next `sweep`. */
export function keep<Key>(key: Key, start: (key: Key) => Undo): void {
  wanted.add(key);
  if (!running.has(key)) running.set(key, start(key));
}

/** Stops whatever has not been kept since the last sweep. So nothing outlives the last element that needs it. */
export function sweep(): void {
  running.forEach((undo, key) => wanted.has(key) || (running.delete(key) && undo()));
  wanted.clear();
}
