import type { Axis } from '../measure/axis.js';
import type { Media } from '../measure/media.js';
import { Scroller } from '../measure/scroller.js';
import { ScrollTracker } from './scroll-tracker.js';

/** The scrollers that are followed, each with its mounts. */
export class ScrollTrackers {
  private readonly media: Media;
  private readonly byScroller = new Map<Scroller, ScrollTracker>();

  constructor(media: Media) {
    this.media = media;
  }

  all(): Iterable<ScrollTracker> {
    return this.byScroller.values();
  }

  scrollers(): Scroller[] {
    return [...this.byScroller.keys()];
  }

  of(scroller: Scroller): ScrollTracker | undefined {
    return this.byScroller.get(scroller);
  }

  /** Opens a tracker for it if there is none. */
  scrollerOf(source: Element, axis: Axis): Scroller {
    for (const scroller of this.byScroller.keys())
      if (scroller.source === source && scroller.axis === axis) return scroller;
    const scroller = new Scroller(source, axis, this.media);
    this.byScroller.set(scroller, new ScrollTracker(scroller));
    return scroller;
  }

  close(tracker: ScrollTracker): void {
    this.byScroller.delete(tracker.scroller);
  }
}
