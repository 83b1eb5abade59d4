import { describe, parentOf } from '../dom/elements.js';

const warned = /* @__PURE__ */ new WeakSet<Element>();

const verticalOverflow = (element: Element): string => getComputedStyle(element).overflowY;

function isScrollContainer(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  const hasOverflow = (box: Element): boolean => ['auto', 'scroll', 'hidden'].includes(verticalOverflow(box));
  // The root's overflow goes to the viewport. So does the body's, unless the root has one of its own.
  if (element === documentElement || (element === body && !hasOverflow(documentElement))) return false;
  return hasOverflow(element);
}

function nearestScrollContainer(element: Element): Element | undefined {
  let ancestor = parentOf(element);
  while (ancestor && !isScrollContainer(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

/** For development builds. A sticky element sticks to its nearest scroll container, even one that never scrolls. */
export function warnIfUnstuck(pin: Element): void {
  const container = nearestScrollContainer(pin);
  // One with no height is not laid out yet.
  if (!container?.clientHeight || warned.has(pin)) return;
  if (verticalOverflow(container) !== 'hidden' && container.scrollHeight > container.clientHeight) return;
  warned.add(pin);
  console.warn(
    `spark-scroll: SparkPin cannot stick, because its ancestor ${describe(container)} has ` +
      `overflow: ${getComputedStyle(container).overflow} and does not scroll. Use overflow: clip there, or remove it.`,
  );
}
