import { listen, type Undo } from '../dom/listen.js';
import { NEAR, STEP } from './draw/compositor.js';
import type { Scroller } from './measure/scroller.js';
import type { Mount } from './mounts.js';
import { createRangeIndex, type RangeIndex } from './progress/range-index.js';

/** A scroller and the mounts that follow it. Every scroll frame starts from its listener. */
export class Lane {
  readonly scroller: Scroller;
  readonly index: RangeIndex<Mount> = createRangeIndex();
  /** The scroller as it was when its mounts were last drawn. */
  #position = NaN;
  #step = NaN;
  #wasAtEnd = false;
  readonly #running = new Map<string, Undo>();

  constructor(scroller: Scroller, onScroll: (lane: Lane, isNative: boolean) => void) {
    const { view, source } = scroller;
    this.scroller = scroller;
    this.#running.set(
      'listener',
      listen(view ?? source, 'scroll', (event) => onScroll(this, event.isTrusted)),
    );
  }

  /** The mounts within `margin` px of the stretch that has been scrolled since the last frame. */
  near(margin: number): Mount[] {
    const { position } = this.scroller;
    const before = isNaN(this.#position) ? position : this.#position;
    return this.index.within(Math.min(before, position) - margin, Math.max(before, position) + margin);
  }

  /** The mounts that the scrolling since the last call concerns. */
  takeScrolled(): Mount[] {
    const { position, max, isNative } = this.scroller;
    const step = isNative ? Math.round(position / STEP) : -1;
    const isAtEnd = position === max;
    if (position === this.#position && isAtEnd === this.#wasAtEnd) return [];
    // Most frames concern only the ranges that were crossed. A new step, and the far end, concern those near too.
    const mounts = this.near(step === this.#step && !isAtEnd && !this.#wasAtEnd ? 0 : NEAR + STEP);
    this.#position = position;
    this.#step = step;
    this.#wasAtEnd = isAtEnd;
    return mounts;
  }

  /** Has something run for as long as it is needed, and no longer than the lane. */
  runWhile(name: string, isNeeded: boolean, start: () => Undo): void {
    const undo = this.#running.get(name);
    if (isNeeded && !undo) this.#running.set(name, start());
    else if (!isNeeded && this.#running.delete(name)) undo?.();
  }

  stop(): void {
    this.#running.forEach((undo) => undo());
  }
}
