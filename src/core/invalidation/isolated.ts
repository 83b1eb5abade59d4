import { selfAndAncestors } from '../../dom/elements.js';
import type { Engine } from '../engine.js';

/** Whether nothing inside it can change the layout around it. */
function containsLayout(element: Element): boolean {
  const { position, contain = '' } = getComputedStyle(element);
  return (
    position === 'fixed' || contain === 'strict' || (/(^| )size/.test(contain) && contain.includes('layout'))
  );
}

/** Whether an element is in a part of the page, such as a fixed readout, that holds no anchor and can move none. */
export function isIsolated({ mounts, observers }: Engine, element: Element, withItself: boolean): boolean {
  // A custom formula may read any element, such as a fixed header for its height.
  if (mounts.callFormulas()) return false;
  for (const ancestor of selfAndAncestors(element)) {
    if (observers.holdsAnchor(ancestor) || observers.isForeignAnchor(ancestor) || mounts.on(ancestor).length)
      return false;
    if ((withItself || ancestor !== element) && containsLayout(ancestor)) return true;
  }
  return false;
}
