import {
  NO_MATCH,
  warnOfHidden,
  warnOfInline,
  warnOfPanel,
  warnOfUnreachable,
} from '../features/warnings/of-layout.js';
import { warnOfWriting } from '../features/warnings/of-writing.js';
import { createItem, type Target } from '../item/item.js';
import { warn } from '../item/report.js';
import { readBoxes } from '../measure/boxes.js';
import type { Gauge, Placement } from '../measure/locate.js';

/** What the engine's own checks would warn of, for a timeline on which they do not run: one of /css, or in production. */
export function dueWarnings(target: Target, gauge: Gauge, placement: Placement | undefined): string[] {
  const { description, config } = target.item;
  const item = createItem({ ...config, debug: true }, description, null);
  // The warnings of a revised item are noted, and kept from the console.
  item.revision = { given: description, revise: (given) => given };
  const mount = { item, element: target.element, plan: target.plan };
  const job = { ...gauge, mount };

  warnOfWriting(mount);
  for (const group of description.pieces || !mount.element.hasChildNodes() ? [] : mount.plan.groups)
    if (!group.find(mount.element).length) warn(mount, group.selector, NO_MATCH);
  if (placement) {
    warnOfInline(mount);
    warnOfUnreachable(job, placement);
    warnOfPanel(job, placement, readBoxes());
  } else warnOfHidden(job);
  return [...(item.reported?.keys() ?? [])];
}
