import { stepAt } from '../draw/compositor.js';
import { lanes } from '../lane.js';
import type { Axis } from '../measure/axis.js';
import { containerOf, positionOf } from '../measure/boxes.js';
import { canScroll } from '../measure/find-scroller.js';
import type { Placement } from '../measure/locate.js';
import { isPrinting } from '../media.js';
import { mounts, type Mount } from '../mounts.js';
import type { Job } from './bare-page.js';

// On a crowded page a mount gets its keys at once, and its picture only when it could be seen. Until then its own
// styles are unread and nothing is written to it. Its actions and callbacks need only the keys, so they do not wait.

/** Those that are near are then measured twice, and a page with no more mounts than this would gain little. */
const CROWD = 500;

/** A browser that scrolls ahead of script shows what it has painted: in Chromium, 4000px around the view. */
const UNPAINTED = 10_000;

export const isCrowded = (): boolean => mounts.size > CROWD && !isPrinting();

/** False for what can come into view in another way: by sticking, by being fixed, or by a scroller in between. */
function movesOnlyWith(element: Element, source: Element, axis: Axis): boolean {
  const container = containerOf(element);
  if (!container || positionOf(element) === 'sticky') return false;
  return container === source || (!canScroll(container, axis) && movesOnlyWith(container, source, axis));
}

/** Whether its placement tells when it comes into view, and its picture moves nothing else. */
export const canWait = ({ mount, anchor, axis, isMeasured }: Job, source: Element): boolean =>
  isMeasured &&
  anchor === mount.element &&
  !mount.plan.writes.mayChangeLayout &&
  movesOnlyWith(anchor, source, axis);

const couldBeSeen = ({ entry, exit, scroller: { position } }: Placement): boolean =>
  position >= entry - UNPAINTED && position <= exit + UNPAINTED;

const isDue = (mount: Mount): unknown =>
  !mount.drawing.own && (mount.restyle || couldBeSeen(mount.placement!));

/** The mounts that have to stop waiting. Measuring them gives them their picture. */
export function takeDue(): Mount[] {
  const due = [...lanes].flatMap(([scroller, lane]) =>
    // Within one step nothing comes near enough to matter, unless keys have moved.
    stepAt(scroller.position) === lane.step ? [] : [...lane.mounts].filter(isDue),
  );
  for (const mount of due) mount.restyle = 'now';
  return due;
}
