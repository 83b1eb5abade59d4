import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import { isPinned } from '../pin/is-pinned.js';

/**
 * Whether a card is yet to enter, though its row has it on the screen. The keys of the first cards lie before the row
 * starts to move, so those can be in view and still hidden.
 */
export function awaitsRow({ mounts }: Engine, element: Element, { placement: row }: Mount): boolean {
  if (!row || !isPinned(row) || row.scroller.position >= row.start) return false;
  return mounts
    .around(element)
    .some(
      ({ plan, placement }) => plan.options.axis === 'x' && row.scroller.position < (placement?.end ?? 0),
    );
}
