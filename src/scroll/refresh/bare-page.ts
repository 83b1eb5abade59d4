import { lineageOf, parentOf } from '../../dom/elements.js';
import { combine, type Undo } from '../../dom/listen.js';
import { unique } from '../../keyframes/values.js';
import { mayTransition, skipTransitions } from '../draw/finish.js';
import { lanes, within } from '../lane.js';
import type { Axis } from '../measure/axis.js';
import { positionOf } from '../measure/boxes.js';
import { canScroll } from '../measure/find-scroller.js';
import type { Gauge } from '../measure/locate.js';
import { watchHolder } from '../measure/observers.js';
import { offsetFrame } from '../measure/ruler.js';
import { holdLength, saveScroll, unstick } from '../measure/traces.js';
import { allMounts, mountsOn, type Mount } from '../mounts.js';
import { forgetLayout } from '../remember.js';

/** One mount's part in a measurement. */
export interface Job extends Gauge {
  mount: Mount;
  axis: Axis;
  /** The mount that carries it sideways, should nothing scroll that way. */
  strip: Mount | undefined;
  /** Whether the element's own styles are to be read. */
  restyles: boolean;
}

/** The mounts to draw again in this frame: their keys have moved, or their styles were taken off. */
export const redraws = /* @__PURE__ */ new Set<Mount>();

/** What to call when they are drawn, from the last to the first. */
export const undos: Undo[] = [];

/** The mounts that are on, and whose timelines may change layout. */
export const resizing = /* @__PURE__ */ new Set<Mount>();

/** All that hold these elements. The way up is walked once for each parent, so a list costs little more than a card. */
const holdersOf = (elements: Element[]): Element[] =>
  unique(unique(elements.map(parentOf)).flatMap(lineageOf));

/** Whatever of ours sticks out of an element could be all that makes it scroll. A scroller in use is beyond doubt. */
function insideDoubtful(holders: Element[], jobs: Job[]): Mount[] {
  const axes = unique(jobs.map((job) => job.axis));
  const isInUse = (holder: Element): boolean =>
    [...lanes.keys()].some((scroller) => scroller.source === holder && scroller.farEnd);
  return holders
    .filter((holder) => !isInUse(holder) && axes.some((axis) => canScroll(holder, axis)))
    .flatMap((holder) => allMounts().filter((mount) => mount.placement && holder.contains(mount.element)));
}

/** Keeps every scroll offset that taking off a size could lose. */
function protectScrolling(holders: Element[], resized: Mount[], readsEnd: boolean): void {
  if (!resized[0]) return;
  const elements = resized.flatMap(({ element }) => [element, ...element.querySelectorAll('*')]);
  undos.push(combine([...holders, ...elements].map(saveScroll)));
  if (!readsEnd) undos.push(holdLength(resized[0].element.ownerDocument));
}

/** Takes off as little of ours as lets the jobs be measured. Returns the undo for what is sticky. */
export function barePage(jobs: Job[]): Undo {
  const measured = jobs.filter((job) => job.isMeasured);
  const anchors = measured.map((job) => job.anchor);
  const aroundAnchors = holdersOf(anchors);
  const holders = holdersOf(jobs.flatMap((job) => [job.mount.element, job.anchor]));
  holders.forEach(watchHolder);

  const readsEnd = jobs.some((job) => job.mount.plan.readsEnd);
  const restyled = jobs.filter((job) => job.restyles).map((job) => job.mount);
  const disturbing = [
    ...resizing,
    ...aroundAnchors.flatMap(mountsOn),
    ...insideDoubtful(holders, jobs),
    // A transform near the end of a scroller can lengthen it.
    ...[...lanes].flatMap(([scroller, lane]) =>
      readsEnd ? within(lane.mounts, scroller.farEnd, Infinity, 2 * scroller.visibleSize) : [],
    ),
  ];
  protectScrolling(
    holders,
    unique([...resizing, ...restyled]).filter((mount) => mount.plan.writes.mayChangeLayout),
    readsEnd,
  );

  const unmove = (mount: Mount): void => {
    if (mount.drawing.unmove()) redraws.add(mount);
  };
  for (const mount of restyled) {
    mount.drawing.lift();
    // Whether it has a transition is yet to be read, and one that is under way would hide its own values.
    mayTransition.set(mount.element, mount.plan.writes);
  }
  skipTransitions();
  for (const mount of restyled) {
    mount.drawing.readOwn();
    redraws.add(mount);
  }
  disturbing.forEach(unmove);
  skipTransitions();
  forgetLayout();

  // What `positionOf` learns here holds for the rest of the measurement: it goes on calling these sticky.
  const stickies = unique([...aroundAnchors, ...anchors]).filter(
    (element) => positionOf(element) === 'sticky',
  );
  const restick = combine(stickies.map(unstick));
  // Offsets do not see a transform, which spares most elements of a list from being written to.
  for (const job of measured) {
    if (mountsOn(job.anchor).some((mount) => mount.drawing.own?.isAtLayoutBox))
      job.frame = offsetFrame(job.anchor);
  }
  for (const job of measured) if (!job.frame) mountsOn(job.anchor).forEach(unmove);
  skipTransitions();
  return restick;
}
