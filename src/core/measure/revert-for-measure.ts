import { inherited, parentOf, selfAndAncestors } from '../../dom/elements.js';
import { combine, type Undo } from '../../dom/listen.js';
import { unique } from '../../keyframes/values.js';
import { ownerOf } from '../binding/item.js';
import { addPlayer, redraw } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import type { ElementRenderer } from '../render/element-renderer.js';
import { readBoxes, type Boxes } from './boxes.js';
import type { Job, Measurement, RevertScope } from './measurement.js';
import { unstick } from './unstick.js';

/** All that hold these elements. The way up is walked once for each parent, so a list costs little more than a card. */
const ancestorsOf = (elements: Element[]): Element[] =>
  unique(unique(elements.map(parentOf)).flatMap(selfAndAncestors));

const elementOfMount = ({ element }: Mount): Element => element;

/**
 * An element may scroll only because something that we have moved sticks out of it. Returns the mounts in such
 * elements. One that already drives a timeline is known to scroll.
 */
function insidePossibleScrollers(
  { trackers, mounts }: Engine,
  ancestors: Element[],
  jobs: Job[],
  boxes: Boxes,
): Mount[] {
  const axes = unique(jobs.map((job) => job.axis));
  const inUse = new Set(trackers.scrollers().flatMap(({ source, maxScroll }) => (maxScroll ? source : [])));
  const possible = new Set(
    ancestors.filter(
      (ancestor) => !inUse.has(ancestor) && axes.some((axis) => boxes.canScroll(ancestor, axis)),
    ),
  );
  if (!possible.size) return [];
  const isInside = inherited<boolean>((element, isAround) => isAround || possible.has(element));
  return mounts.all().filter((mount) => mount.placement && isInside(mount.element));
}

/** Reads the own styles of these mounts, with nothing of ours on them or on the `others`. */
function readOwnStyles(engine: Engine, frame: Frame, restyled: Mount[], others: Element[]): void {
  for (const mount of restyled) addPlayer(engine, mount);
  const renderers = unique(restyled.map(({ element }) => engine.renderers.on(element)!));
  if (!renderers.length) return;
  for (const renderer of renderers) renderer.clearForReading();
  for (const renderer of others.flatMap((element) => engine.renderers.on(element) ?? []))
    if (renderer.clearStyles()) redraw(engine, frame, renderer);
  engine.renderers.transitions.skip();
  for (const renderer of renderers) {
    renderer.readOwn();
    redraw(engine, frame, renderer);
  }
}

/** Even a transform that moves nothing would trap these, which are fixed to the viewport without us. */
function releaseFixed(engine: Engine, frame: Frame, fixed: Element[]): void {
  for (const renderer of ancestorsOf(fixed).flatMap((ancestor) => engine.renderers.on(ancestor) ?? []))
    if (!renderer.own?.hasTransform && renderer.clearStyles()) redraw(engine, frame, renderer);
}

/**
 * Chromium counts the transform of an inline block inside another, such as a masked word, one change late in the length
 * of the page. It is up to date when the transform goes altogether, which an element with no children can afford.
 */
function canLoseTransform({ element, writes, own, release }: ElementRenderer): boolean {
  return !element.firstElementChild && writes.parts.length > 0 && !own?.hasTransform && !release;
}

/** Takes off as little of ours as lets the jobs be measured. Returns the undo for what is sticky. */
export function revertForMeasure(engine: Engine, measurement: Measurement): Undo {
  const { renderers, observers } = engine;
  const { frame, jobs, boxes, measurer } = measurement;
  const measured = jobs.filter((job) => job.isMeasured);
  const named = unique(jobs.flatMap((job) => (job.named ? [...job.named.values()] : [])));
  const anchors = unique([...measured.map((job) => job.anchor), ...named]);
  // A panel need not hold the anchor that is measured against it, so what holds the panel counts too.
  const inPanels = jobs.filter((job) => job.mount.plan.options.container).map((job) => ownerOf(job.mount));
  const aroundAnchors = ancestorsOf([...anchors, ...inPanels]);
  const reverted = unique([...aroundAnchors, ...anchors]);
  const ancestors = ancestorsOf([...jobs.flatMap((job) => [ownerOf(job.mount), job.anchor]), ...named]);
  for (const ancestor of ancestors) observers.watchAncestor(ancestor);
  for (const anchor of [...named, ...jobs.flatMap((job) => job.proxy ?? [])])
    observers.noteForeignAnchor(anchor);

  const asItIs = readBoxes();
  const readsEnd = jobs.some((job) => job.readsEnd);
  const restyled = jobs.filter((job) => job.restyles).map((job) => job.mount);

  // A transform near the end of a scroller can lengthen it.
  const nearEnd = readsEnd ? [...engine.trackers.all()].flatMap((tracker) => tracker.nearMaxScroll()) : [];
  const disturbing = [...insidePossibleScrollers(engine, ancestors, jobs, asItIs), ...nearEnd].map(
    elementOfMount,
  );
  const scope: RevertScope = {
    anchors,
    elements: reverted,
    ancestors,
    restyled: restyled.map(elementOfMount),
    readsEnd,
    boxes: asItIs,
  };
  const others = engine.features.active.flatMap((hooks) => hooks.beforeRevert?.(scope, measurement) ?? []);
  readOwnStyles(engine, frame, restyled, others);

  const resetTransform = (element: Element): void => {
    const renderer = renderers.on(element);
    if (renderer?.resetTransform()) redraw(engine, frame, renderer);
  };
  for (const renderer of disturbing.flatMap((element) => renderers.on(element) ?? [])) {
    if (canLoseTransform(renderer) ? renderer.clearStyles() : renderer.resetTransform())
      redraw(engine, frame, renderer);
  }
  [...others, ...aroundAnchors, ...named].forEach(resetTransform);
  renderers.transitions.skip();

  // What `positionOf` learns here holds for the rest of the measurement: it goes on calling these sticky.
  const positioned = (position: string): Element[] =>
    reverted.filter((element) => boxes.positionOf(element) === position);
  const stickies = positioned('sticky');
  releaseFixed(engine, frame, positioned('fixed'));
  const restick = combine(stickies.map(unstick));
  // Offsets do not see a transform, which spares most elements of a list from being written to.
  for (const job of measured) {
    const renderer = renderers.on(job.anchor);
    if (renderer?.own?.isAtLayoutBox && !renderer.writes.namesLayout)
      job.offsetFrame = measurer.offsetFrame(job.anchor);
  }
  const inTheWay = measured.filter((job) => !job.offsetFrame);
  unique(inTheWay.map((job) => job.anchor)).forEach(resetTransform);
  renderers.transitions.skip();
  return restick;
}
