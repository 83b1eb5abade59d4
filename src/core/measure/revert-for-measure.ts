import { inherited, lineageOf, parentOf } from '../../dom/elements.js';
import { combine, type Undo } from '../../dom/listen.js';
import { unique } from '../../keyframes/values.js';
import type { Drawing } from '../render/element-renderer.js';
import { ownerOf } from '../binding/item.js';
import { readBoxes, type Boxes } from './boxes.js';
import { holdLength, saveScroll, unstick } from './traces.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { redraw, takePicture } from '../binding/lifecycle.js';
import type { Job, Measurement } from './measurement.js';
import type { Mount } from '../binding/mount.js';

/** All that hold these elements. The way up is walked once for each parent, so a list costs little more than a card. */
const holdersOf = (elements: Element[]): Element[] =>
  unique(unique(elements.map(parentOf)).flatMap(lineageOf));

const elementOfMount = ({ element }: Mount): Element => element;

/** Whatever of ours sticks out of an element could be all that makes it scroll. A scroller in use is beyond doubt. */
function insideDoubtful({ lanes, mounts }: Engine, holders: Element[], jobs: Job[], boxes: Boxes): Mount[] {
  const axes = unique(jobs.map((job) => job.axis));
  const inUse = new Set(lanes.scrollers().flatMap(({ source, farEnd }) => (farEnd ? source : [])));
  const doubtful = new Set(
    holders.filter((holder) => !inUse.has(holder) && axes.some((axis) => boxes.canScroll(holder, axis))),
  );
  if (!doubtful.size) return [];
  const isInside = inherited<boolean>((element, isAround) => isAround || doubtful.has(element));
  return mounts.all().filter((mount) => mount.placement && isInside(mount.element));
}

/** The timelines that change layout, less those that are fixed: they can only move anchors that are fixed too. */
function resizingAround({ resizing }: Engine, anchors: Element[], boxes: Boxes): Mount[] {
  const inFlow = [...resizing].filter(({ element }) => !boxes.isFixed(element));
  return inFlow.length < resizing.size && anchors.some(boxes.isFixed) ? [...resizing] : inFlow;
}

/** Keeps every scroll offset that taking off a size could lose. */
function protectScrolling(frame: Frame, holders: Element[], resized: Element[], readsEnd: boolean): void {
  if (resized[0] || (readsEnd && frame.releaseLength)) {
    const inside = resized.flatMap((element) => [element, ...element.querySelectorAll('*')]);
    frame.undos.push(combine([...holders, ...inside].map(saveScroll)));
  }
  if (readsEnd) {
    frame.releaseLength?.();
    frame.releaseLength = undefined;
  } else if (resized[0]) frame.releaseLength ??= holdLength(resized[0].ownerDocument);
}

/** Reads the own styles of these mounts, with nothing of ours on them or on what is `resizing`. */
function readOwnStyles(engine: Engine, frame: Frame, restyled: Mount[], resizing: Element[]): void {
  for (const mount of restyled) takePicture(engine, mount);
  const drawings = unique(restyled.map(({ element }) => engine.drawings.on(element)!));
  if (!drawings.length) return;
  for (const drawing of drawings) drawing.uncover();
  for (const drawing of resizing.flatMap((element) => engine.drawings.on(element) ?? []))
    if (drawing.lift()) redraw(engine, frame, drawing);
  engine.drawings.transitions.skip();
  for (const drawing of drawings) {
    drawing.readOwn();
    redraw(engine, frame, drawing);
  }
}

/** Even a transform that moves nothing would trap these, which are fixed to the viewport without us. */
function releaseFixed(engine: Engine, frame: Frame, fixed: Element[]): void {
  for (const drawing of holdersOf(fixed).flatMap((holder) => engine.drawings.on(holder) ?? []))
    if (!drawing.own?.hasTransform && drawing.lift()) redraw(engine, frame, drawing);
}

/**
 * Chromium counts the transform of an inline block inside another, such as a masked word, one change late in the length
 * of the page. It is up to date when the transform goes altogether, which an element with no children can afford.
 */
function canLoseTransform({ element, writes, own, release }: Drawing): boolean {
  return !element.firstElementChild && writes.parts.length > 0 && !own?.hasTransform && !release;
}

/** Whether its timelines leave an element's offsets alone. A custom property is tried out only in the flow. */
function keepsOffsets({ drawings, mounts }: Engine, element: Element, boxes: Boxes): boolean {
  if (!drawings.on(element)?.writes.mayChangeLayout) return true;
  return (
    ['static', 'relative'].includes(boxes.positionOf(element)) &&
    mounts.on(element).every(({ plan, footprint }) => !plan.writes?.mayChangeLayout || footprint === 'steady')
  );
}

/** Takes off as little of ours as lets the jobs be measured. Returns the undo for what is sticky. */
export function barePage(engine: Engine, measurement: Measurement): Undo {
  const { drawings, observers } = engine;
  const { frame, jobs, boxes, ruler } = measurement;
  const measured = jobs.filter((job) => job.isMeasured);
  const named = unique(jobs.flatMap((job) => (job.named ? [...job.named.values()] : [])));
  const anchors = unique([...measured.map((job) => job.anchor), ...named]);
  // A panel need not hold the anchor that is measured against it, so what holds the panel counts too.
  const inPanels = jobs.filter((job) => job.mount.plan.options.container).map((job) => ownerOf(job.mount));
  const aroundAnchors = holdersOf([...anchors, ...inPanels]);
  const bared = unique([...aroundAnchors, ...anchors]);
  const holders = holdersOf([...jobs.flatMap((job) => [ownerOf(job.mount), job.anchor]), ...named]);
  for (const holder of holders) observers.watchHolder(holder);
  for (const anchor of [...named, ...jobs.flatMap((job) => job.proxy ?? [])])
    observers.noteForeignAnchor(anchor);

  const asItIs = readBoxes();
  const readsEnd = jobs.some((job) => job.readsEnd);
  const restyled = jobs.filter((job) => job.restyles).map((job) => job.mount);
  const resizing = resizingAround(engine, anchors, asItIs).map(elementOfMount);
  // A transform near the end of a scroller can lengthen it.
  const atFarEnd = readsEnd ? [...engine.lanes.all()].flatMap((lane) => lane.nearFarEnd()) : [];
  const disturbing = [...insideDoubtful(engine, holders, jobs, asItIs), ...atFarEnd].map(elementOfMount);
  const lifted = unique([...restyled.map(elementOfMount), ...resizing, ...bared]);
  const mayResize = (element: Element): boolean =>
    engine.mounts
      .on(element)
      .some(({ plan, footprint }) => plan.writes?.mayChangeLayout && footprint !== 'steady');

  for (const feature of engine.features) feature.baring?.(bared, measurement);
  protectScrolling(frame, holders, lifted.filter(mayResize), readsEnd);
  readOwnStyles(engine, frame, restyled, resizing);

  const unmove = (element: Element): void => {
    const drawing = drawings.on(element);
    if (drawing?.unmove()) redraw(engine, frame, drawing);
  };
  for (const drawing of disturbing.flatMap((element) => drawings.on(element) ?? [])) {
    if (canLoseTransform(drawing) ? drawing.lift() : drawing.unmove()) redraw(engine, frame, drawing);
  }
  [...resizing, ...aroundAnchors, ...named].forEach(unmove);
  drawings.transitions.skip();

  // What `positionOf` learns here holds for the rest of the measurement: it goes on calling these sticky.
  const positioned = (position: string): Element[] =>
    bared.filter((element) => boxes.positionOf(element) === position);
  const stickies = positioned('sticky');
  releaseFixed(engine, frame, positioned('fixed'));
  const restick = combine(stickies.map(unstick));
  // Offsets do not see a transform, which spares most elements of a list from being written to.
  for (const job of measured) {
    const drawing = drawings.on(job.anchor);
    if (drawing?.own?.isAtLayoutBox && !drawing.writes.namesLayout)
      job.offsetFrame = ruler.offsetFrame(job.anchor);
  }
  const inTheWay = measured.filter((job) => !job.offsetFrame || !keepsOffsets(engine, job.anchor, boxes));
  unique(inTheWay.map((job) => job.anchor)).forEach(unmove);
  drawings.transitions.skip();
  return restick;
}
