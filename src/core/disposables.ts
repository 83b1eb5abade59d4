import type { Undo } from '../dom/listen.js';

/** Every listener, observer and timer of an engine, by what it is for. So none outlives the last element. */
export class Disposables {
  private readonly undos = new Map<unknown, Undo>();

  /** Starts something, unless it already runs under this key. */
  ensure(key: unknown, start: () => Undo): void {
    if (!this.undos.has(key)) this.undos.set(key, start());
  }

  /** Calls `run` once after `wait` ms, unless a call of it is already waiting. It runs under itself as its key. */
  later(run: () => void, wait: number): void {
    this.ensure(run, () => {
      const timer = setTimeout(() => {
        this.stop(run);
        run();
      }, wait);
      return () => clearTimeout(timer);
    });
  }

  has(key: unknown): boolean {
    return this.undos.has(key);
  }

  stop(key: unknown): void {
    const undo = this.undos.get(key);
    this.undos.delete(key);
    undo?.();
  }

  stopAll(): void {
    for (const key of this.undos.keys()) this.stop(key);
  }
}
