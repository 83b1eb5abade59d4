import { inherited, isHtml, parentOf } from '../../dom/elements.js';
import { isBody, rootOf, scrollOffset, SIDE, windowOf, type Axis, type Span } from './axis.js';
import { boxOf, type Boxes } from './boxes.js';
import { memoize } from './memoize.js';
import type { Scroller } from './scroller.js';

/** Tells where elements are. It remembers its answers, so it is for one state of the page. */
export interface Measurer {
  /** How many px on the screen one of the element's covers. */
  scaleOf(element: Element, axis?: Axis): number;
  /** The parent in which `offsetTop` and its kin give an element's place as it is seen, but for its own transform. */
  offsetFrame(element: Element): Element | undefined;
  /**
   * An element's place in a scroller's content, in the px of that scroller's offsets, as if nothing had scrolled.
   * With its `offsetFrame`, its own transform is left out.
   */
  spanOf(element: Element, scroller: Scroller, axis: Axis, frame?: Element): Span;
  /** The same on both axes, and not rounded. */
  rectOf(element: Element, scroller: Scroller): DOMRect;
}

/**
 * An element's place in layout, which no transform affects. The names are not built from `SIDE`, since this runs for
 * every anchor.
 */
const laidOut = (element: HTMLElement, axis: Axis): Span =>
  axis === 'x'
    ? { start: element.offsetLeft, size: element.offsetWidth }
    : { start: element.offsetTop, size: element.offsetHeight };

export function createMeasurer({ containerOf, isFixed, offsetParentOf }: Boxes): Measurer {
  const zoomOf = inherited<number>((element, around = 1) => (+getComputedStyle(element).zoom || 1) * around);

  /** An element's place on the screen, had nothing scrolled. */
  const seen = memoize((element, axis): Span => {
    const rect = element.getBoundingClientRect();
    // Browsers without standardised `zoom` divide a page position by the zoom before they subtract the page's scroll.
    // This undoes both.
    const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
    return {
      start:
        rect[axis] * zoom + scrolledAround(element, axis) + (zoom - 1) * scrolledIn(rootOf(element), axis),
      size: (axis === 'x' ? rect.width : rect.height) * zoom,
    };
  });

  const scaleOf = memoize((element, axis): number => {
    if (element === rootOf(element)) return 1;
    const { size } = seen(element, axis);
    const inLayout = laidOut(element as HTMLElement, axis).size;
    // `offsetWidth` is rounded, so a scale of 1, or one with two decimals, is preferred if it fits. SVG elements have
    // no such size.
    const plain = [1, Math.round((size / inLayout) * 100) / 100];
    return (plain.find((scale) => Math.abs(size - inLayout * scale) < 1) ?? size / inLayout) || 1;
  });

  /** A smooth-scroll library moves a page-long box inside a fixed one, and that is scrolling too. */
  const smoothScroll = (element: Element, axis: Axis): number =>
    axis === 'y' && isFixed(element) && element.scrollHeight > windowOf(element).innerHeight
      ? -new DOMMatrix(getComputedStyle(element).transform).f
      : 0;

  /** How far the scrolling of an element, and of all that carry it, has moved its content on the screen. */
  const scrolledIn = memoize((element, axis): number => {
    const offset = scrollOffset(element, axis);
    return (
      (offset && offset * scaleOf(element, axis)) +
      smoothScroll(element, axis) +
      scrolledAround(element, axis)
    );
  });

  function scrolledAround(element: Element, axis: Axis): number {
    const container = containerOf(element);
    return container ? scrolledIn(container, axis) : 0;
  }

  const outsideOf = memoize((element, axis) => seen(element, axis).start + smoothScroll(element, axis));

  /** Where the inside of an element's border starts. */
  const insideOf = memoize(
    (element, axis) => outsideOf(element, axis) + element[`client${SIDE[axis]}`] * scaleOf(element, axis),
  );

  /** What the offsets of a child count from, when this element is not its `offsetParent`. */
  const originAround = memoize(
    (parent, axis) => outsideOf(parent, axis) - laidOut(parent as HTMLElement, axis).start,
  );

  /** Browsers disagree on the offsets in a body, in the parts of a table, and in what spans several lines. */
  const isPlainParent = memoize(
    (parent) =>
      isHtml(parent) &&
      !isBody(parent) &&
      /block|flex|grid|flow-root|list-item/.test(getComputedStyle(parent).display) &&
      scaleOf(parent, 'x') === 1 &&
      scaleOf(parent, 'y') === 1,
  );

  function offsetFrame(element: Element): Element | undefined {
    const parent = parentOf(element) as Element;
    const offsetParent = offsetParentOf(element);
    if (
      offsetParent &&
      isPlainParent(parent) &&
      (offsetParent === parent || offsetParent === offsetParentOf(parent))
    )
      return parent;
  }

  function exactSpanOf(element: Element, scroller: Scroller, axis: Axis, frame?: Element): Span {
    const { start, size } = frame ? laidOut(element as HTMLElement, axis) : seen(boxOf(element), axis);
    const base = frame ? (offsetParentOf(element) === frame ? insideOf : originAround)(frame, axis) : 0;
    // A lock has moved the body up by as much as the page had scrolled.
    const pageOrigin = scroller.isFrozen ? -scroller.position : 0;
    const origin = scroller.view ? pageOrigin : insideOf(scroller.source, axis);
    const scale = scaleOf(scroller.source, axis);
    return { start: (base + start - origin) / scale, size: size / scale };
  }

  function spanOf(element: Element, scroller: Scroller, axis: Axis, frame?: Element): Span {
    const { start, size } = exactSpanOf(element, scroller, axis, frame);
    // Whole px, so that a key stays put whatever fraction of one the page has scrolled.
    const from = Math.round(start) || 0;
    return { start: from, size: Math.round(start + size) - from };
  }

  function rectOf(element: Element, scroller: Scroller): DOMRect {
    const [x, y] = [exactSpanOf(element, scroller, 'x'), exactSpanOf(element, scroller, 'y')];
    return new DOMRect(x.start, y.start, x.size, y.size);
  }

  return { scaleOf, offsetFrame, spanOf, rectOf };
}
