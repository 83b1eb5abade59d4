import type { Undo } from '../dom/listen.js';

/** Tells that something has changed, in the form that `useSyncExternalStore` takes. */
export interface Signal {
  subscribe(listener: () => void): Undo;
  version(): number;
  send(): void;
}

export function createSignal(): Signal {
  const listeners = new Set<() => void>();
  let version = 0;
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    version: () => version,
    send() {
      version++;
      listeners.forEach((listener) => listener());
    },
  };
}
