import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import { selfAndAncestors } from '../../dom/elements.js';
import { isPinned } from '../pin/is-pinned.js';

/** Such an element, as a card's dialog, is on the screen wherever its row is. */
const isFixedIn = (row: Element, element: Element): boolean =>
  selfAndAncestors(element).some((box) => row.contains(box) && getComputedStyle(box).position === 'fixed');

/**
 * Whether a card is yet to enter, though its row has it on the screen. The keys of the first cards lie before the row
 * starts to move, so those can be in view and still hidden.
 */
export function awaitsRow({ mounts }: Engine, element: Element, container: Mount): boolean {
  const row = container.placement;
  if (!row || !isPinned(row) || row.scroller.position >= row.start) return false;
  if (isFixedIn(container.element, element)) return false;
  return mounts
    .around(element)
    .some(
      ({ plan, placement }) => plan.options.axis === 'x' && row.scroller.position < (placement?.end ?? 0),
    );
}
