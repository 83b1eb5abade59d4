import { overrideStyles } from '../../dom/inline-style.js';
import type { ScrollSource } from '../../keyframes/animator.js';
import { clamp } from '../../keyframes/values.js';
import type { Unit } from '../../timeline/key.js';
import { letsUserScroll, rootOf, SIDE, SIZE, windowOf, type Axis } from './axis.js';

/** The most that a phone's toolbars add to the window's height, in px. */
const TOOLBAR = 150;

/** Stands for the far end where there is no layout, as in jsdom. */
const ENDLESS = 1e9;

/** One axis of an element, or of a document, that scrolls. Only its own methods write to it. */
export class Scroller implements ScrollSource {
  readonly source: Element;
  readonly axis: Axis;
  /** Set when it is a document that scrolls. */
  readonly view: Window | undefined;
  /** -1 where scroll offsets count down from the origin, as in right-to-left text; else 1. */
  sign = 1;
  /** Its visible size. It ignores a phone's toolbar. */
  viewport = 0;
  /** Counted from the origin, and never outside 0 to `max`. */
  position = NaN;
  max = 0;
  /** In px per second. It is 0 unless the position changed in the frame that last read it. */
  velocity = 0;
  /** Whether the position came with a scroll event. If not, the browser's own timeline is a frame behind. */
  isNative = true;
  /** Whether the user could scroll it, until its `overflow` was hidden. */
  isLocked = false;
  /** Whether a lock has also taken its scroll offset away, so that the last position has to stand in. */
  isFrozen = false;
  #wasOpen = false;
  #isTouch = false;
  #width = NaN;
  #height = NaN;
  #movedAt = 0;
  #unitLengths: Partial<Record<Unit, number>> = {};

  constructor(source: Element, axis: Axis) {
    this.source = source;
    this.axis = axis;
    this.view = source === rootOf(source) ? windowOf(source) : undefined;
  }

  /** Reads what layout settles about it. */
  readSize(isTouch: boolean): void {
    const { source, axis, view } = this;
    this.#isTouch = isTouch;
    if (this.#readLock()) return;
    const style = getComputedStyle((view && source.ownerDocument.body) || source);
    const isReversed =
      !view &&
      style.display.includes('flex') &&
      style.flexDirection === (axis === 'x' ? 'row' : 'column') + '-reverse';
    const isRightToLeft = axis === 'x' && (style.direction === 'rtl' || /rl/.test(style.writingMode));
    this.sign = isReversed === isRightToLeft ? 1 : -1;
    this.max = this.readMax();

    const viewport = source[`client${SIZE[axis]}`] || view?.[`inner${SIZE[axis]}`] || 0;
    const { innerWidth, innerHeight } = windowOf(source);
    const growth = Math.abs(innerHeight - this.#height);
    const isSameWidth = innerWidth === this.#width;
    if (isTouch && isSameWidth && growth < TOOLBAR && Math.abs(viewport - this.viewport) <= growth) return;
    if (growth || !isSameWidth) this.#unitLengths = {};
    this.viewport = viewport;
    this.#width = innerWidth;
    this.#height = innerHeight;
  }

  /** The furthest position, as the page is now. */
  readMax(): number {
    const { source, axis, view } = this;
    // With a phone's toolbar away, the window shows more than the document's client size.
    const withToolbar = this.#isTouch && view && axis === 'y' ? view.innerHeight : 0;
    const visible = Math.max(source[`client${SIZE[axis]}`], withToolbar);
    return this.isFrozen ? this.max : Math.max((source[`scroll${SIZE[axis]}`] || ENDLESS) - visible, 0);
  }

  readPosition(isNative: boolean, now: number): void {
    const { source, axis, view, position: before } = this;
    const offset =
      this.sign * (view ? (axis === 'x' ? view.scrollX : view.scrollY) : source[`scroll${SIDE[axis]}`]);
    if ((this.isFrozen || (!offset && before)) && this.#readLock()) return;
    // Our own animations may have moved the far end since it was measured. That only matters near it.
    if (offset >= this.max - this.viewport) this.max = this.readMax();
    // Sizes are rounded and offsets are not, so at a fractional zoom the far end is a little off `max`.
    this.position = offset > this.max - 1 ? this.max : Math.max(offset, 0);
    if (now !== this.#movedAt) this.velocity = 0;
    if (this.position === before || isNaN(before)) return;
    // After a rest, the movement began within the last few frames and not when the one before it ended.
    this.velocity = ((this.position - before) * 1000) / clamp(now - this.#movedAt, 4, 100);
    this.#movedAt = now;
    this.isNative = isNative;
  }

  /** The length of 100 of a unit, in px. */
  hundred(unit: Unit): number {
    const root = this.source.ownerDocument.documentElement;
    if (unit === 'vw') return this.#width;
    if (unit === 'dvh') return windowOf(root).innerHeight;
    if (unit === 'rem') return 100 * (parseFloat(getComputedStyle(root).fontSize) || 16);
    // Only a toolbar that comes and goes sets the small and the large viewport apart.
    if (unit === 'vh' || !this.#isTouch) return this.#height;
    if (!this.#unitLengths[unit]) {
      // No script API tells of them, so the browser is given a length to work out.
      const undo = overrideStyles(root, { 'scroll-margin-top': 100 + unit });
      this.#unitLengths[unit] = parseFloat(getComputedStyle(root).scrollMarginTop);
      undo();
    }
    return this.#unitLengths[unit] || this.#height;
  }

  /** A modal locks a page by `overflow: hidden`, or by `position: fixed` on the body. Returns `isFrozen`. */
  #readLock(): boolean {
    const { source, axis, view } = this;
    const { body } = source.ownerDocument;
    const isPinned = !!view && !!body && getComputedStyle(body).position === 'fixed';
    const isOpen = !isPinned && letsUserScroll(source, axis);
    this.isFrozen = false;
    const hasRoom = this.readMax() > 0;
    if (isOpen) this.#wasOpen = hasRoom;
    this.isLocked = !isOpen && this.#wasOpen;
    return (this.isFrozen = this.isLocked && (isPinned || !hasRoom));
  }
}

export const scrollTo = (source: Element, options: ScrollToOptions): void =>
  source.scrollTo({ behavior: 'instant', ...options });

export const scrollToPosition = (
  { source, axis, sign }: Scroller,
  position: number,
  options?: ScrollOptions,
): void => scrollTo(source, { ...options, [axis === 'x' ? 'left' : 'top']: position * sign });
