import { inherited } from '../../dom/elements.js';
import { combine, type Undo } from '../../dom/listen.js';
import { addPlayer, redraw } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import type { ElementRenderer } from '../render/element-renderer.js';
import type { Axis } from './axis.js';
import type { Job, Measurement, RevertScope } from './measurement.js';
import { ancestorsOf, findScope, otherElementsOf } from './revert-scope.js';
import { unstick } from './unstick.js';

/**
 * The mounts that could lengthen a scroller by sticking out of it: near its end, if that is read, and anywhere in an
 * element that may scroll for no other reason. One that already drives a timeline is known to scroll.
 */
function mayLengthenScrollers(
  { trackers, mounts }: Engine,
  jobs: Job[],
  { ancestors, boxes, readsEnd }: RevertScope,
): Mount[] {
  const axes = new Set<Axis>();
  for (const { axis } of jobs) axes.add(axis);
  const known = new Set<Element>();
  for (const { source, maxScroll } of trackers.scrollers()) if (maxScroll) known.add(source);
  const possible = new Set<Element>();
  for (const ancestor of ancestors)
    for (const axis of axes)
      if (!known.has(ancestor) && boxes.canScroll(ancestor, axis)) possible.add(ancestor);

  const nearEnd = readsEnd ? [...trackers.all()].flatMap((tracker) => tracker.nearMaxScroll()) : [];
  if (!possible.size) return nearEnd;
  const isInside = inherited<boolean>((element, isAround) => isAround || possible.has(element));
  return [...mounts.all().filter((mount) => mount.placement && isInside(mount.element)), ...nearEnd];
}

/** Reads the own styles that the jobs ask for, with nothing of ours on those elements or on the `others`. */
function readOwnStyles(engine: Engine, { frame, jobs }: Measurement, others: Element[]): void {
  for (const { mount, restyles } of jobs) if (restyles) addPlayer(engine, mount);
  // Adding a player replaces its element's renderer, so they are gathered only now.
  const renderers = new Set<ElementRenderer>();
  for (const { mount, restyles } of jobs) if (restyles) renderers.add(engine.renderers.on(mount.element)!);
  if (!renderers.size) return;

  for (const renderer of renderers) renderer.clearForReading();
  for (const element of others) clearStyles(engine, frame, element);
  engine.renderers.transitions.skip();
  for (const renderer of renderers) {
    renderer.readOwn();
    redraw(engine, frame, renderer);
  }
}

function clearStyles(engine: Engine, frame: Frame, element: Element): void {
  const renderer = engine.renderers.on(element);
  if (renderer?.clearStyles()) redraw(engine, frame, renderer);
}

function resetTransform(engine: Engine, frame: Frame, element: Element): void {
  const renderer = engine.renderers.on(element);
  if (renderer?.resetTransform()) redraw(engine, frame, renderer);
}

/**
 * When the transform of an inline block inside another changes, as that of a masked word does, Chromium's scroll height
 * still reflects the transform before. Removing the transform updates it. That is safe if the element has no children,
 * which might need it as their containing block.
 */
function canLoseTransform({ element, writes, own, release }: ElementRenderer): boolean {
  return !element.firstElementChild && writes.parts.length > 0 && !own?.hasTransform && !release;
}

/** Puts what is fixed or sticky where layout has it. Returns the undo for what is sticky. */
function revertPositioned(engine: Engine, { frame, boxes }: Measurement, elements: Element[]): Undo {
  const sticky: Element[] = [];
  const fixed: Element[] = [];
  for (const element of elements) {
    // `boxes` keeps this answer, so it goes on calling these sticky for the rest of the measurement.
    const position = boxes.positionOf(element);
    if (position === 'sticky') sticky.push(element);
    if (position === 'fixed') fixed.push(element);
  }
  // Even a transform that moves nothing would make an ancestor their containing block.
  for (const ancestor of ancestorsOf(fixed))
    if (!engine.renderers.on(ancestor)?.own?.hasTransform) clearStyles(engine, frame, ancestor);
  return combine(sticky.map(unstick));
}

/** `offsetTop` ignores transforms. So most anchors are read by that and keep theirs, which spares a write to each. */
function revertAnchors(engine: Engine, { frame, jobs, measurer }: Measurement): void {
  const toReset = new Set<Element>();
  for (const job of jobs) {
    if (!job.readsAnchorBox) continue;
    const renderer = engine.renderers.on(job.anchor);
    if (renderer?.own?.isAtLayoutBox && !renderer.writes.namesLayout)
      job.offsetFrame = measurer.offsetFrame(job.anchor);
    if (!job.offsetFrame) toReset.add(job.anchor);
  }
  for (const anchor of toReset) resetTransform(engine, frame, anchor);
}

/** Takes off as little of ours as lets the jobs be measured. Returns the undo for what is sticky. */
export function revertForMeasure(engine: Engine, measurement: Measurement): Undo {
  const { renderers, features } = engine;
  const { frame, jobs } = measurement;
  const scope = findScope(engine, jobs);
  const lengthening = mayLengthenScrollers(engine, jobs, scope);
  let others: Element[] = [];
  for (const hooks of features.active) others = others.concat(hooks.beforeRevert?.(scope, measurement) ?? []);
  readOwnStyles(engine, measurement, others);

  for (const { element } of lengthening) {
    const renderer = renderers.on(element);
    if (renderer && canLoseTransform(renderer)) clearStyles(engine, frame, element);
    else resetTransform(engine, frame, element);
  }
  for (const element of [...others, ...scope.aroundAnchors]) resetTransform(engine, frame, element);
  for (const job of jobs) for (const other of otherElementsOf(job)) resetTransform(engine, frame, other);
  renderers.transitions.skip();

  const restick = revertPositioned(engine, measurement, scope.elements);
  revertAnchors(engine, measurement);
  renderers.transitions.skip();
  return restick;
}
