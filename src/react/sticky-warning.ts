import { describe, parentOf } from '../dom/elements.js';

const warned = /* @__PURE__ */ new WeakSet<Element>();

/** For development builds. A sticky element sticks to its nearest scroll container, even one that never scrolls. */
export function warnIfUnstuck(pin: Element): void {
  const { body, documentElement } = pin.ownerDocument;
  const overflow = (element: Element): string => getComputedStyle(element).overflowY;
  const isContainer = (element: Element): boolean => /auto|scroll|hidden/.test(overflow(element));

  for (
    let ancestor = parentOf(pin);
    ancestor && ancestor !== documentElement;
    ancestor = parentOf(ancestor)
  ) {
    // The body's overflow goes to the viewport, unless the root has one of its own.
    if (!isContainer(ancestor) || (ancestor === body && !isContainer(documentElement))) continue;
    const scrolls = overflow(ancestor) !== 'hidden' && ancestor.scrollHeight > ancestor.clientHeight;
    if (!scrolls && ancestor.clientHeight && !warned.has(pin)) {
      warned.add(pin);
      console.warn(
        `spark-scroll: SparkPin cannot stick, because its ancestor ${describe(ancestor)} has ` +
          `overflow: ${getComputedStyle(ancestor).overflow} and does not scroll. Use overflow: clip there, or remove it.`,
      );
    }
    return;
  }
}
