import { deref, describe, elementOf, isElement } from '../../dom/elements.js';
import type { Target } from '../item.js';
import { report } from '../report.js';
import {
  isViewportBody,
  letsUserScroll,
  overflowOf,
  overflowStyle,
  perAxis,
  remember,
  rootOf,
  SIDE,
  windowOf,
  type Axis,
} from './axis.js';
import type { Boxes } from './boxes.js';
import type { Scroller } from './scroller.js';

/** It remembers layout, so it serves one measurement. */
export interface ScrollerFinder {
  /** The nearest element around this one that the user can scroll, other than the root. */
  nearest(element: Element, axis: Axis): Element | undefined;
  scrolls(element: Element, axis: Axis): boolean;
  /** The element whose scrolling drives a target. */
  find(target: Target, anchor: Element, axis: Axis): Element;
}

/** A page of full height overflows by its margins, and nobody means it to scroll. */
function marginsOf(root: Element, axis: Axis): number {
  const { body, documentElement } = root.ownerDocument;
  return [body ?? root, documentElement].reduce((sum, element) => {
    const style = getComputedStyle(element);
    const after = axis === 'x' ? style.marginRight : style.marginBottom;
    return sum + (parseFloat(style[`margin${SIDE[axis]}`]) || 0) + (parseFloat(after) || 0);
  }, 0);
}

/** Whether the user can scroll it, as the page is now. */
export const canScroll = (element: Element, axis: Axis): boolean =>
  letsUserScroll(element, axis) &&
  overflowOf(element, axis) > (element === rootOf(element) ? marginsOf(element, axis) : 0);

/** A locked scroller still counts as one. */
export function createScrollerFinder({ containerOf, isFixed }: Boxes, locked: Scroller[]): ScrollerFinder {
  const scrollsOn = perAxis((axis) =>
    remember(
      (element) =>
        canScroll(element, axis) || locked.some((lock) => lock.source === element && lock.axis === axis),
    ),
  );
  const nearestFrom = perAxis((axis) =>
    remember((element): Element | undefined =>
      element !== rootOf(element) && scrollsOn[axis](element) ? element : nearest(element, axis),
    ),
  );

  function nearest(element: Element, axis: Axis): Element | undefined {
    const container = containerOf(element);
    return container && nearestFrom[axis](container);
  }

  /** `spark.container`, if it names a scroller. */
  function givenScroller(target: Target, given: unknown, axis: Axis): Element | undefined {
    const root = rootOf(target.element);
    if (given === root || given === windowOf(root) || given === window) return root;
    if (isElement(given) && isViewportBody(given)) return rootOf(given);
    if (isElement(given) && !['visible', 'clip'].includes(overflowStyle(given, axis))) return given;
    const name = isElement(given) ? describe(given) : 'it';
    report(target, 'spark.container', `${name} does not scroll. Use an element with overflow: auto.`);
  }

  function find(target: Target, anchor: Element, axis: Axis): Element {
    const { item, element, plan } = target;
    const container = deref(plan.options.container);
    const given = !!container && container !== 'nearest' && givenScroller(target, container, axis);
    if (given) return given;

    const root = rootOf(element);
    const pin = elementOf(item.pin);
    // A pin sticks to its nearest scroller, whether or not the document scrolls too.
    const isForNearest =
      pin || container === 'nearest' || !scrollsOn[axis](root) || (plan.readsAnchor && isFixed(anchor));
    if (!isForNearest) return root;
    const first = container === 'nearest' ? element : (pin ?? (plan.readsAnchor ? anchor : element));
    return nearest(first, axis) ?? root;
  }

  return { nearest, find, scrolls: (element, axis) => scrollsOn[axis](element) };
}
