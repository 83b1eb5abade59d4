import { lineageOf } from '../../dom/elements.js';
import type { Engine } from '../engine.js';

/** Whether nothing inside it can change the layout around it. */
function isSealed(element: Element): boolean {
  const { position, contain = '' } = getComputedStyle(element);
  return (
    position === 'fixed' || contain === 'strict' || (/(^| )size/.test(contain) && contain.includes('layout'))
  );
}

/** Whether an element is in a part of the page, such as a fixed readout, that holds no anchor and can move none. */
export function isApart({ mounts, observers }: Engine, element: Element, withItself: boolean): boolean {
  // A custom formula may read any element, such as a fixed header for its height.
  if (mounts.callFormulas()) return false;
  for (const holder of lineageOf(element)) {
    if (observers.isHolder(holder) || observers.isForeignAnchor(holder) || mounts.on(holder).length)
      return false;
    if ((withItself || holder !== element) && isSealed(holder)) return true;
  }
  return false;
}
