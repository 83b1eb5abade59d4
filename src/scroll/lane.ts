import { NEAR, STEP } from './draw/compositor.js';
import type { Axis } from './measure/axis.js';
import { Scroller } from './measure/scroller.js';
import type { Mount } from './mounts.js';
import { RangeIndex } from './progress/range-index.js';

/** A scroller and the mounts that follow it. */
export class Lane {
  readonly scroller: Scroller;
  readonly index = new RangeIndex<Mount>();
  /** Where the scroller was when its mounts were last drawn. */
  #position = 0;
  #step = NaN;

  constructor(scroller: Scroller) {
    this.scroller = scroller;
  }

  /** The mounts within `margin` px of the stretch that has been scrolled since the last frame. */
  near(margin: number): Mount[] {
    const { position } = this.scroller;
    const before = isNaN(this.#step) ? position : this.#position;
    return this.index.within(Math.min(before, position) - margin, Math.max(before, position) + margin);
  }

  /** The mounts that the scrolling since the last call concerns. */
  takeScrolled(): Mount[] {
    const { position, max, isNative } = this.scroller;
    // Most frames concern only the ranges that were crossed. A new step concerns those near too.
    // The far end counts as a step of its own, and so does a position that the browser's timeline lags behind.
    const step = position === max ? -2 : isNative ? Math.round(position / STEP) : -1;
    const mounts =
      step !== this.#step ? this.near(NEAR + STEP) : position === this.#position ? [] : this.near(0);
    this.#position = position;
    this.#step = step;
    return mounts;
  }
}

export const lanes = /* @__PURE__ */ new Map<Scroller, Lane>();

/** Opens a lane for it if there is none. */
export function scrollerOf(source: Element, axis: Axis): Scroller {
  for (const scroller of lanes.keys())
    if (scroller.source === source && scroller.axis === axis) return scroller;
  const scroller = new Scroller(source, axis);
  lanes.set(scroller, new Lane(scroller));
  return scroller;
}
