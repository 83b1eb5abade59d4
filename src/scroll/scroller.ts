import type { ScrollSource } from '../keyframes/animator.js';
import { clamp } from '../keyframes/values.js';
import type { Item } from './item.js';

export type Axis = ScrollSource['axis'];

/** One axis of an element, or of a document, that scrolls. */
export interface Scroller extends ScrollSource {
  /** Set when it is a document that scrolls. */
  view?: Window;
  /** -1 where scroll offsets count down from the origin, as in right-to-left text; else 1. */
  sign: number;
  /** Its visible size, and the size of the window. They ignore a phone's toolbar. */
  viewport: number;
  vw: number;
  vh: number;
  touch?: boolean;
  /** Counted from the origin, and never outside 0 to `max`. */
  position: number;
  max: number;
  velocity: number;
  /** When the position last changed. */
  time: number;
  /** Whether the position came with a scroll event. If not, the browser's own timeline is a frame behind. */
  native: boolean;
  /** The items that are on, by ascending `start`. */
  items: Item[];
  /** How many of them started before the last frame's far end. */
  cursor: number;
  /** The key under which its snapping is kept. */
  snap?: object;
}

export const scrollers = /* @__PURE__ */ new Set<Scroller>();

/** The words that the DOM's names have for each axis. */
export const SIDE = { x: 'Left', y: 'Top' } as const;
export const SIZE = { x: 'Width', y: 'Height' } as const;

/** The most that a phone's toolbars add to the window's height, in px. */
const TOOLBAR = 150;

export const rootOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

export function scrollerOf(source: Element, axis: Axis): Scroller {
  for (const scroller of scrollers) if (scroller.source === source && scroller.axis === axis) return scroller;
  const view = source === rootOf(source) ? source.ownerDocument.defaultView! : undefined;
  // The rest is set by `resize` and `readPosition`.
  const scroller = { source, axis, view, native: true, time: 0, velocity: 0, cursor: 0 } as Scroller;
  scrollers.add(scroller);
  return scroller;
}

/** Reads what layout settles about a scroller. */
export function resize(scroller: Scroller, touch: boolean | undefined): void {
  const { source, axis, view } = scroller;
  const { direction, display, flexDirection, writingMode } = getComputedStyle(
    (view && source.ownerDocument.body) || source,
  );
  const flipped =
    !view && /flex/.test(display) && flexDirection === (axis === 'x' ? 'row' : 'column') + '-reverse';
  const backwards = axis === 'x' && (direction === 'rtl' || /rl/.test(writingMode));
  scroller.sign = flipped === backwards ? 1 : -1;
  scroller.touch = touch;
  scroller.max = maxPosition(scroller);

  const viewport = source[`client${SIZE[axis]}`] || view?.[`inner${SIZE[axis]}`] || 0;
  const growth = Math.abs(innerHeight - scroller.vh);
  const isToolbar =
    touch &&
    innerWidth === scroller.vw &&
    growth < TOOLBAR &&
    Math.abs(viewport - scroller.viewport) <= growth;
  if (!isToolbar) Object.assign(scroller, { viewport, vw: innerWidth, vh: innerHeight });
}

/** The furthest position. It is Infinity where there is no layout, as in jsdom. */
export function maxPosition({ source, axis, view, touch }: Scroller): number {
  // With a phone's toolbar away, the window shows more than the document's client size.
  const visible = Math.max(
    source[`client${SIZE[axis]}`],
    touch && view && axis === 'y' ? view.innerHeight : 0,
  );
  return Math.max((source[`scroll${SIZE[axis]}`] || Infinity) - visible, 0);
}

/** Reads the position, and says whether it changed. */
export function readPosition(scroller: Scroller, native: boolean): boolean {
  const { source, axis, view, position: before, max: maxBefore } = scroller;
  const offset = view ? (axis === 'x' ? view.scrollX : view.scrollY) : source[`scroll${SIDE[axis]}`];
  const raw = offset * scroller.sign;
  // Our own animations may have moved the far end since it was measured. That only matters near it.
  const max = raw < maxBefore - scroller.viewport ? maxBefore : (scroller.max = maxPosition(scroller));
  // Sizes are rounded and offsets are not, so at a fractional zoom the far end is a little off `max`.
  const position = (scroller.position = raw > max - 1 ? max : Math.max(raw, 0));
  if (position !== before && before >= 0) {
    const now = performance.now();
    // After a rest, the movement began within the last few frames and not when the one before it ended.
    scroller.velocity = ((position - before) * 1000) / clamp(now - scroller.time, 4, 100);
    scroller.time = now;
    scroller.native = native;
  }
  return position !== before || (position === max) !== (before === maxBefore);
}

export const scrollTo = (source: Element, options: ScrollToOptions): void =>
  source.scrollTo({ ...options, behavior: 'instant' });
