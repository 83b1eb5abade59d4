import { createItem, type Target } from '../core/binding/item.js';
import { readBoxes } from '../core/measure/boxes.js';
import type { MeasureInput } from '../core/measure/locate.js';
import type { Placement } from '../core/measure/placement.js';
import {
  warnOfHidden,
  warnOfInline,
  warnOfPanel,
  warnOfUnreachable,
} from '../features/warnings/of-layout.js';
import { warnOfQueries } from '../features/warnings/of-names.js';
import { warnOfWriting } from '../features/warnings/of-writing.js';

/** What the engine's own checks would warn of, for a timeline on which they do not run: one of /css, or in production. */
export function dueWarnings(target: Target, input: MeasureInput, placement: Placement | undefined): string[] {
  const { description, config } = target.item;
  const item = createItem({ ...config, debug: true }, description, null);
  // The warnings of a revised item are noted, and kept from the console.
  item.revision = { given: description, revise: (given) => given };
  const mount = { item, element: target.element, plan: target.plan };
  const job = { ...input, mount };

  warnOfWriting(mount);
  warnOfQueries(mount);
  if (placement) {
    warnOfInline(mount);
    warnOfUnreachable(job, placement);
    warnOfPanel(job, placement, readBoxes());
  } else warnOfHidden(job);
  return [...(item.reported?.keys() ?? [])];
}
