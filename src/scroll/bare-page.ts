import { parentOf } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import { skipTransitions } from './draw/finish.js';
import type { Axis } from './measure/axis.js';
import { createBoxes, type Boxes } from './measure/boxes.js';
import { canScroll } from './measure/find-scroller.js';
import { createRuler, type Ruler } from './measure/ruler.js';
import { saveScroll, unstick } from './measure/traces.js';
import type { Mount } from './mounts.js';
import type { Page } from './page.js';

/** One mount's part in a measurement. */
export interface Job {
  mount: Mount;
  anchor: Element;
  axis: Axis;
  isMotionReduced: boolean;
  /** Whether anything needs to know where the anchor is. */
  needsAnchor: boolean;
  /** Whether the element's own styles are to be read. */
  restyles: boolean;
}

/** The page with as little of ours taken off as lets the jobs be measured. */
export interface Bared {
  boxes: Boxes;
  ruler: Ruler;
  stickies: Set<Element>;
  /** The anchors that keep our transform, and have to be measured by their offsets. */
  byOffsets: Set<Element>;
  restick: Undo;
  /** Call when all is drawn again. */
  restoreScroll: Undo;
}

/** Adds all that hold an element. It stops at one that is there already, so a list costs little more than a card. */
function addHolders(holders: Set<Element>, element: Element): void {
  let holder = parentOf(element);
  while (holder && !holders.has(holder)) {
    holders.add(holder);
    holder = parentOf(holder);
  }
}

/** Whether what we draw on an element could make it, or what is in it, seem to be elsewhere. */
function displaces({ plan, drawing: { own, released } }: Mount): boolean {
  const { mayMove, styles, attributes } = plan.writes;
  const isLetGo = released?.length === styles.length && !attributes.length && !own?.hasTransform;
  return mayMove && !!own && !isLetGo;
}

/** Elements that scroll, but perhaps only because something of ours sticks out of them. */
function doubtfulScrollers({ lanes }: Page, holders: Set<Element>, axes: Set<Axis>): Element[] {
  const known = [...lanes.keys()];
  return [...holders].filter((holder) =>
    [...axes].some(
      (axis) =>
        !known.some((scroller) => scroller.source === holder && scroller.axis === axis && scroller.max > 0) &&
        canScroll(holder, axis),
    ),
  );
}

/** The mounts whose transforms could have lengthened a scroller whose end a key reads. */
function nearEnds({ lanes }: Page, jobs: Job[]): Mount[] {
  const unsure = jobs.filter(
    ({ mount: { plan, placement } }) => plan.readsEnd && placement?.max !== placement?.scroller.max,
  );
  if (!unsure.length) return [];
  return [...lanes.values()].flatMap(({ index, scroller }) =>
    index.within(scroller.max - 2 * scroller.viewport, Infinity),
  );
}

/** Takes off whatever of ours could move an anchor. Each mount that it changes is added to `lifted`. */
export function barePage(page: Page, jobs: Job[], lifted: Set<Mount>): Bared {
  const { mounts, observers } = page;
  const holders = new Set<Element>();
  const aroundAnchors = new Set<Element>();
  const anchors = new Set<Element>();
  for (const { mount, anchor, needsAnchor } of jobs) {
    addHolders(holders, mount.element);
    addHolders(holders, anchor);
    if (needsAnchor) addHolders(aroundAnchors, anchor);
    if (needsAnchor) anchors.add(anchor);
  }
  holders.forEach(observers.watchHolder);

  const restyled = jobs.filter(({ restyles }) => restyles).map(({ mount }) => mount);
  const doubtful = doubtfulScrollers(page, holders, new Set(jobs.map(({ axis }) => axis)));
  const onAnchors = [...anchors].flatMap((anchor) => mounts.on(anchor));
  const unmoved = new Set([
    ...[...aroundAnchors].flatMap((holder) => mounts.on(holder)),
    ...onAnchors.filter(({ plan }) => plan.writes.mayChangeLayout),
    ...[...mounts.notable].filter(({ pushes }) => pushes?.length),
    ...nearEnds(page, jobs),
    ...(doubtful.length ? mounts.all() : []).filter(
      ({ element, placement }) => placement && doubtful.some((scroller) => scroller.contains(element)),
    ),
  ]);

  const resized = [...restyled, ...unmoved].filter(({ plan }) => plan.writes.mayChangeLayout);
  const scrollable = resized.flatMap(({ element }) => [element, ...element.querySelectorAll('*')]);
  const restoreScroll = saveScroll(
    resized.length
      ? new Set([...holders, ...scrollable, ...[...page.lanes.keys()].map(({ source }) => source)])
      : [],
  );

  const unmove = (mount: Mount): void => {
    if (!displaces(mount)) return;
    mount.drawing.unmove();
    lifted.add(mount);
  };
  for (const mount of restyled) mount.drawing.lift();
  for (const mount of restyled) mount.drawing.readOwn();
  for (const mount of restyled) lifted.add(mount);
  unmoved.forEach(unmove);
  skipTransitions();

  const boxes = createBoxes();
  const stickies = new Set(
    [...aroundAnchors, ...anchors].filter((element) => boxes.positionOf(element) === 'sticky'),
  );
  const restick = unstick(stickies);
  const ruler = createRuler(boxes);
  // Offsets do not see a transform, which spares most elements of a list from being written to.
  const byOffsets = new Set<Element>();
  for (const { element, drawing } of onAnchors) {
    if (drawing.own?.isAtLayoutBox && ruler.canUseOffsets(element)) byOffsets.add(element);
  }
  for (const mount of onAnchors) if (!byOffsets.has(mount.element)) unmove(mount);
  skipTransitions();
  return { boxes, ruler, stickies, byOffsets, restick, restoreScroll };
}
