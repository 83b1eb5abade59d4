import type { ScrollSource } from '../../keyframes/animator.js';
import { clamp } from '../../keyframes/values.js';
import { letsUserScroll, rootOf, scrollOffset, SIZE, windowOf, type Axis } from './axis.js';
import type { Media } from './media.js';

/** The most that a phone's toolbars add to the window's height, in px. */
const TOOLBAR = 150;

/** Stands for a maximum scroll position that cannot be known, as in jsdom, which has no layout. */
export const ENDLESS = 1e9;

/** One axis of an element, or of a document, that scrolls. Only its own methods write to it. */
export class Scroller implements ScrollSource {
  readonly source: Element;
  readonly axis: Axis;
  /** Set when it is a document that scrolls. */
  readonly view: Window | undefined;
  /** -1 where scroll offsets count down from the origin, as in right-to-left text; else 1. */
  sign = 1;
  /** Its visible size, and the size of its window. They ignore a phone's toolbar. */
  visibleSize = 0;
  windowWidth = 0;
  windowHeight = 0;
  /** Counted from the origin, and never outside 0 to `maxScroll`. */
  position = 0;
  /** 1 if the position last rose, and -1 if it fell. */
  direction: 1 | -1 = 1;
  maxScroll = 0;
  /** In px per second. It is 0 unless the position changed in the frame that last read it. */
  velocity = 0;
  /** Whether the position came with a scroll event. If not, the browser's own timeline is a frame behind. */
  isNative = true;
  /** Whether the user could scroll it, until a modal locked it. */
  isLocked = false;
  /** Whether the lock has also reset its scroll offset, so that the last known position is used. */
  isFrozen = false;
  private readonly media: Media;
  private wasOpen = false;
  private movedAt = 0;

  constructor(source: Element, axis: Axis, media: Media) {
    this.media = media;
    this.source = source;
    this.axis = axis;
    this.view = source === rootOf(source) ? windowOf(source) : undefined;
    this.readSize();
    this.position = this.within(this.sign * scrollOffset(source, axis));
  }

  isTouchDevice(): boolean {
    return !!this.media.matches('(pointer:coarse)');
  }

  /** Reads what layout settles about it. */
  readSize(): void {
    const { source, axis, view } = this;
    if (this.readLock()) return;
    const style = getComputedStyle(view ? source.ownerDocument.body : source);
    const isReversed =
      !view &&
      style.display.includes('flex') &&
      style.flexDirection === (axis === 'x' ? 'row' : 'column') + '-reverse';
    const isRightToLeft = axis === 'x' && /rtl|rl/.test(style.direction + style.writingMode);
    this.sign = isReversed === isRightToLeft ? 1 : -1;
    this.maxScroll = this.readMax();

    const viewport = source[`client${SIZE[axis]}`] || view?.[`inner${SIZE[axis]}`] || 0;
    const { innerWidth, innerHeight } = windowOf(source);
    const growth = Math.abs(innerHeight - this.windowHeight);
    const isToolbar =
      innerWidth === this.windowWidth && growth < TOOLBAR && Math.abs(viewport - this.visibleSize) <= growth;
    if (isToolbar && this.isTouchDevice()) return;
    this.visibleSize = viewport;
    this.windowWidth = innerWidth;
    this.windowHeight = innerHeight;
  }

  /** The furthest position, as the page is now. */
  readMax(): number {
    const { source, axis, view } = this;
    // With a phone's toolbar away, the window shows more than the document's client size.
    const visible = Math.max(
      source[`client${SIZE[axis]}`],
      view && axis === 'y' && this.isTouchDevice() ? view.innerHeight : 0,
    );
    return Math.max((source[`scroll${SIZE[axis]}`] || ENDLESS) - visible, 0);
  }

  /** `isNative` stays as it is if it is left out. */
  readPosition(now: number, isNative: boolean = this.isNative): void {
    const before = this.position;
    const offset = this.sign * scrollOffset(this.source, this.axis);
    if ((this.isFrozen || (!offset && before)) && this.readLock()) return;
    // Our own animations may have moved the maximum scroll position since it was measured. That only matters near it.
    if (offset >= this.maxScroll - this.visibleSize) this.maxScroll = this.readMax();
    this.position = this.within(offset);
    if (now !== this.movedAt) this.velocity = 0;
    const distance = this.position - before;
    if (!distance) return;
    // After a pause the last move is long ago, which would give a velocity near 0. So the interval is capped.
    this.velocity = (distance * 1000) / clamp(now - this.movedAt, 4, 100);
    this.direction = distance > 0 ? 1 : -1;
    this.movedAt = now;
    this.isNative = isNative;
  }

  /** Whether it has moved within the last few frames. */
  isMoving(now: number): boolean {
    return now - this.movedAt < 100;
  }

  scrollTo(position: number, behavior: ScrollBehavior = 'instant'): void {
    this.source.scrollTo({ [this.axis === 'x' ? 'left' : 'top']: position * this.sign, behavior });
  }

  /**
   * Clamps an offset. Sizes are rounded and offsets are not, so at a fractional zoom the furthest offset is up to 1px
   * off `maxScroll`.
   */
  private within(offset: number): number {
    return offset > this.maxScroll - 1 ? this.maxScroll : Math.max(offset, 0);
  }

  /** A modal locks a page by `overflow: hidden`, or by `position: fixed` on the body. Returns `isFrozen`. */
  private readLock(): boolean {
    const { source, axis, view } = this;
    const isPinned = !!view && getComputedStyle(source.ownerDocument.body).position === 'fixed';
    const isOpen = !isPinned && letsUserScroll(source, axis);
    const hasRoom = this.readMax() > 0;
    if (isOpen) this.wasOpen = hasRoom;
    this.isLocked = !isOpen && this.wasOpen;
    return (this.isFrozen = this.isLocked && (isPinned || !hasRoom));
  }
}
