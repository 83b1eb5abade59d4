import { deref, describe, elementOf, isElement } from '../../dom/elements.js';
import type { Target } from '../item.js';
import {
  givesOverflowAway,
  letsUserScroll,
  overflowOf,
  overflowStyle,
  rootOf,
  SIDE,
  type Axis,
} from './axis.js';
import { containerOf, isFixed } from './boxes.js';
import type { Scroller } from './scroller.js';
import { remember } from '../remember.js';
import { report } from '../report.js';

/** Whether the user can scroll it. A page of full height overflows by the margins of its body, and is not meant to. */
export const canScroll = /* @__PURE__ */ remember(
  (element, axis) =>
    letsUserScroll(element, axis) &&
    overflowOf(element, axis) >
      (element === rootOf(element)
        ? 2 * parseFloat(getComputedStyle(element.ownerDocument.body)[`margin${SIDE[axis]}`])
        : 0),
);

/** The nearest element around this one, other than the root, that the user can scroll or that is `locked`. */
export function nearestScroller(element: Element, axis: Axis, locked?: Element): Element | undefined {
  const container = containerOf(element);
  if (!container || container === rootOf(element)) return;
  return container === locked || canScroll(container, axis)
    ? container
    : nearestScroller(container, axis, locked);
}

/** `spark.container`, if it names a scroller. */
function givenScroller(target: Target, given: unknown, axis: Axis): Element | undefined {
  const root = rootOf(target.element);
  if (given === root || given === window || (isElement(given) && givesOverflowAway(given))) return root;
  if (isElement(given) && !['visible', 'clip'].includes(overflowStyle(given, axis))) return given;
  const name = isElement(given) ? describe(given) : 'it';
  const remedy = process.env.NODE_ENV !== 'production' ? ' Use an element with overflow: auto.' : '';
  report(target, 'spark.container', `${name} does not scroll.${remedy}`);
}

/** The element whose scrolling drives a target. One that did until it was locked still does. */
export function findScroller(target: Target, anchor: Element, axis: Axis, before?: Scroller): Element {
  const { item, element, plan } = target;
  const container = deref(plan.options.container);
  const given = !!container && container !== 'nearest' && givenScroller(target, container, axis);
  if (given) return given;

  const root = rootOf(element);
  const locked = before?.isLocked ? before.source : undefined;
  // A pin sticks to its nearest scroller, whether or not the document scrolls too.
  const inner = container === 'nearest' ? element : elementOf(item.pin);
  const followsRoot =
    !inner && (root === locked || canScroll(root, axis)) && !(plan.readsAnchor && isFixed(anchor));
  return (
    (!followsRoot && nearestScroller(inner ?? (plan.readsAnchor ? anchor : element), axis, locked)) || root
  );
}
