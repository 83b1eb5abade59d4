import { isHtml, parentOf } from '../../dom/elements.js';
import { perAxis, remember, rootOf, SIDE, windowOf, type Axis, type Span } from './axis.js';
import { boxOf, type Boxes } from './boxes.js';
import type { Scroller } from './scroller.js';

/** Tells where elements are seen. It remembers layout, so it serves one measurement. */
export interface Ruler {
  /**
   * An element's place in a scroller's content, in the px of that scroller's offsets, as if nothing had scrolled.
   * `byOffsets` leaves the element's own transform out, and needs a yes from `canUseOffsets`.
   */
  span(element: Element, scroller: Scroller, axis: Axis, byOffsets?: boolean): Span;
  /** Whether `offsetTop` and its kin give the element's place in its parent as that is seen. */
  canUseOffsets(element: Element): boolean;
  /** How many of a scroller's px one of the element's covers. */
  scale(element: Element, scroller: Scroller): number;
}

// Spelt out, since a name made at run time is slow to look up and these run for every anchor.
const offsetStart = (element: HTMLElement, axis: Axis): number =>
  axis === 'x' ? element.offsetLeft : element.offsetTop;
const offsetSize = (element: HTMLElement, axis: Axis): number =>
  axis === 'x' ? element.offsetWidth : element.offsetHeight;

export function createRuler({ containerOf, isFixed }: Boxes): Ruler {
  const zoomOf = remember((element): number => {
    const parent = parentOf(element);
    return (+getComputedStyle(element).zoom || 1) * (parent ? zoomOf(parent) : 1);
  });

  function seen(element: Element, axis: Axis): Span {
    const rect = element.getBoundingClientRect();
    // A browser from before the standard for `zoom` gives rectangles with the zoom taken out.
    const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
    return { start: rect[axis] * zoom, size: (axis === 'x' ? rect.width : rect.height) * zoom };
  }

  const scaleOf = perAxis((axis) =>
    remember((element) => {
      const { size } = seen(element, axis);
      const laidOut = isHtml(element) ? offsetSize(element, axis) : size;
      // The size in layout is rounded.
      return (Math.abs(size - laidOut) >= 1 && size / laidOut) || 1;
    }),
  );

  /** A smooth-scroll library moves a page-long box inside a fixed one, and that is scrolling too. */
  function smoothScroll(element: Element, axis: Axis): number {
    const { transform } = getComputedStyle(element);
    if (
      axis === 'x' ||
      !transform.startsWith('matrix') ||
      element.scrollHeight <= windowOf(element).innerHeight
    )
      return 0;
    return -new DOMMatrix(transform).f;
  }

  /** How far the scrolling of an element, and of all that carry it, has moved its content on the screen. */
  const scrolledIn = perAxis((axis) =>
    remember((element): number => {
      const isRoot = element === rootOf(element);
      const own = isRoot
        ? windowOf(element)[axis === 'x' ? 'scrollX' : 'scrollY']
        : element[`scroll${SIDE[axis]}`];
      const byTransform = isFixed(element) ? smoothScroll(element, axis) : 0;
      return (isRoot ? own : own && own * scaleOf[axis](element)) + byTransform + scrolled(element, axis);
    }),
  );

  function scrolled(element: Element, axis: Axis): number {
    const container = containerOf(element);
    return container ? scrolledIn[axis](container) : 0;
  }

  /** Where the inside of an element's border starts, unscrolled. */
  const insideOf = perAxis((axis) =>
    remember(
      (element) =>
        seen(element, axis).start +
        scrolled(element, axis) +
        element[`client${SIDE[axis]}`] * scaleOf[axis](element) +
        (isFixed(element) ? smoothScroll(element, axis) : 0),
    ),
  );

  /** What to add to the offsets of a child for which this element is not the `offsetParent`. */
  const offsetOrigin = perAxis((axis) =>
    remember(
      (parent) =>
        insideOf[axis](parent) - parent[`client${SIDE[axis]}`] - offsetStart(parent as HTMLElement, axis),
    ),
  );

  const isPlainParent = remember(
    (parent) =>
      isHtml(parent) &&
      // Browsers disagree on the offsets of a body, of the parts of a table, and of what spans several lines.
      parent !== parent.ownerDocument.body &&
      !/^(inline|contents|table.*)$/.test(getComputedStyle(parent).display) &&
      scaleOf.x(parent) === 1 &&
      scaleOf.y(parent) === 1,
  );

  function canUseOffsets(element: Element): boolean {
    const parent = parentOf(element);
    if (!parent || !isHtml(element) || !isPlainParent(parent)) return false;
    const { offsetParent } = element;
    return (
      offsetParent === parent || (!!offsetParent && offsetParent === (parent as HTMLElement).offsetParent)
    );
  }

  function unscrolled(element: Element, axis: Axis, byOffsets?: boolean): Span {
    const parent = parentOf(element);
    if (byOffsets && parent && isHtml(element)) {
      const origin = (element.offsetParent === parent ? insideOf : offsetOrigin)[axis](parent);
      return { start: origin + offsetStart(element, axis), size: offsetSize(element, axis) };
    }
    const { start, size } = seen(element, axis);
    return { start: start + scrolled(element, axis), size };
  }

  const scaleOfScroller = ({ source, view }: Scroller, axis: Axis): number =>
    view ? 1 : scaleOf[axis](source);

  return {
    canUseOffsets,
    scale: (element, scroller) => scaleOf[scroller.axis](element) / scaleOfScroller(scroller, scroller.axis),
    span(element, scroller, axis, byOffsets) {
      const { start, size } = unscrolled(boxOf(element), axis, byOffsets);
      const { source, view, isFrozen, position } = scroller;
      // A lock has moved the body up by as much as the page had scrolled.
      const origin = !view
        ? insideOf[axis](source)
        : isFrozen && axis === scroller.axis && !isFixed(element)
          ? -position
          : 0;
      const scale = scaleOfScroller(scroller, axis);
      // Whole px, so that a key stays put whatever fraction of one the page has scrolled.
      const from = Math.round((start - origin) / scale);
      return { start: from || 0, size: Math.round((start + size - origin) / scale) - from };
    },
  };
}
