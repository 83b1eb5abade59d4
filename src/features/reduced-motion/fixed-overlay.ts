import { windowOf } from '../../core/measure/axis.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { Job } from '../../core/measure/measurement.js';
import type { KeyframeLoader, Layer, LoadRequest } from '../../core/render/keyframe-loader.js';
import { isHtml, selfAndAncestors } from '../../dom/elements.js';
import { overrideStyle } from '../../dom/inline-style.js';
import { isMovement } from '../../keyframes/traits.js';
import type { ParsedKeyframe } from '../../timeline/parse.js';
import { isStepped } from '../stepped/is-stepped.js';
import { hasMovement, holdMovement, loadHeld } from './held-layer.js';

/**
 * The share of the window from which a fixed element counts as an overlay. A header has less, and a sixth of a
 * full-screen overlay has more.
 */
const LARGE = 0.15;

/** Where a box is painted among its siblings. One that is not positioned lies between the z-indexes -1 and 0. */
const layerOf = (element: Element, boxes: Boxes): number =>
  boxes.positionOf(element) === 'static' ? -0.5 : parseInt(getComputedStyle(element).zIndex) || 0;

/**
 * Whether a sibling is page content. A fixed one is decoration, unless it is a whole page that a smooth-scroll library
 * moves.
 */
const isContent = (element: Element, boxes: Boxes): boolean =>
  boxes.positionOf(element) === 'fixed'
    ? element.scrollHeight > 2 * windowOf(element).innerHeight
    : element.scrollHeight > 0;

/** Whether a sibling with content is painted below `ancestor`, if that has this z-index. */
function coversSibling(ancestor: Element, layer: number, boxes: Boxes): boolean {
  const siblings = [...(ancestor.parentNode?.children ?? [])];
  const place = siblings.indexOf(ancestor);
  return siblings.some((sibling, index) => {
    if (index === place || !isContent(sibling, boxes)) return false;
    const other = layerOf(sibling, boxes);
    return other < layer || (other === layer && index < place);
  });
}

/** False for a backdrop: all content is painted over it, so it may stay where it is. */
function coversContent(element: Element, boxes: Boxes): boolean {
  const lineage = selfAndAncestors(element);
  const fixedAt = lineage.findIndex((ancestor) => boxes.positionOf(ancestor) === 'fixed');
  let layer = 0;
  return lineage.slice(fixedAt).some((ancestor) => {
    const position = boxes.positionOf(ancestor);
    const isStackingContext =
      position === 'fixed' || (position !== 'static' && getComputedStyle(ancestor).zIndex !== 'auto');
    if (isStackingContext) layer = layerOf(ancestor, boxes);
    return layer >= 0 && coversSibling(ancestor, layer, boxes);
  });
}

/** Whether holding its movement still could leave an element lying over the page for good. */
export function mayCoverPage({ mount: { element, plan }, scroller }: Readonly<Job>, boxes: Boxes): boolean {
  if (!hasMovement(plan) || (plan.options.duration && !isStepped(plan))) return false;
  if (!scroller || !isHtml(element)) return false;
  const area = element.offsetWidth * element.offsetHeight;
  const isLarge = area > LARGE * scroller.windowWidth * scroller.windowHeight;
  return isLarge && boxes.isFixed(element) && coversContent(element, boxes);
}

const sharedArea = (a: DOMRect, b: DOMRect): number =>
  Math.max(Math.min(a.right, b.right) - Math.max(a.left, b.left), 0) *
  Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);

/** Whether a key takes the element out of the place where it would hold still. */
function movesAway({ target: { element }, placement }: LoadRequest, { instance, fixedAt }: Layer): boolean {
  const rectAt = (position: number): DOMRect => {
    instance.update(position);
    return element.getBoundingClientRect();
  };
  const restore = overrideStyle(element, 'transition-property', 'none');
  const held = rectAt(fixedAt!);
  const rects = placement.positions.filter(isFinite).map(rectAt);
  restore();
  return rects.some((rect) => sharedArea(rect, held) < sharedArea(held, held) / 4);
}

const halfWay = (share: number): number => (share < 0.5 ? 0 : 1);

const withJumps = (keyframes: ParsedKeyframe[]): ParsedKeyframe[] =>
  keyframes.map((keyframe) => ({
    ...keyframe,
    entries: keyframe.entries.map((entry) => (isMovement(entry.name) ? { ...entry, ease: halfWay } : entry)),
  }));

/**
 * An overlay that its timeline moves away must not be held over the page. So it jumps from key to key, with no motion
 * between.
 */
export const holdOrJump: KeyframeLoader = {
  paints: true,
  load(request) {
    const layers = loadHeld(request);
    if (!movesAway(request, layers[1]!)) return;
    layers[1]!.instance.revert?.();
    for (const { actor } of layers) actor.removeAllKeyframes();
    request.fill(withJumps(request.keyframes), [() => true]);
  },
  canShift: (before, after) => holdMovement.canShift(before, after),
};
