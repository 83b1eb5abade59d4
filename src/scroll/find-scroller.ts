import { deref, describe, elementOf, isElement, parentOf } from '../dom/elements.js';
import type { Item } from './item.js';
import { report } from './report.js';
import { rootOf, SIZE, type Axis } from './scroller.js';

const overflow = (element: Element, axis: Axis): string =>
  getComputedStyle(element).getPropertyValue('overflow-' + axis);

/** Makes a search for the element whose scrolling drives an item. It remembers layout, so it serves one pass. */
export function scrollerFinder(): (item: Item, axis: Axis) => Element {
  const known = { x: new Map<Element, boolean>(), y: new Map<Element, boolean>() };

  const scrolls = (element: Element, axis: Axis): boolean =>
    known[axis].get(element) ??
    known[axis]
      .set(
        element,
        (element === rootOf(element) || /auto|scroll/.test(overflow(element, axis))) &&
          element[`scroll${SIZE[axis]}`] > element[`client${SIZE[axis]}`],
      )
      .get(element)!;

  return (item, axis) => {
    const element = item.element!;
    const root = rootOf(element);
    const given = deref(item.plan!.options.container);
    if (given === root || given === window) return root;
    if (isElement(given) && !/visible|clip/.test(overflow(given, axis))) return given;
    if (given) {
      const name = isElement(given) ? describe(given) : 'it';
      report(item, 'spark.container', `${name} does not scroll. Use an element with overflow: auto.`);
    }

    // A pin sticks to its nearest scroller, whether or not the document scrolls too.
    const pin = elementOf(item.pin);
    if (!pin && scrolls(root, axis)) return root;
    let ancestor = parentOf(pin ?? element);
    while (ancestor && !scrolls(ancestor, axis)) ancestor = parentOf(ancestor);
    return ancestor ?? root;
  };
}
