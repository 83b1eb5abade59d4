import { isHtml, selfAndAncestors } from '../../dom/elements.js';
import { windowOf } from '../../core/measure/axis.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { Feature } from '../../core/feature.js';
import type { Job } from '../../core/measure/measurement.js';

/** A share of the window. A header has less, and each strip of a curtain in six has more. */
const LARGE = 0.15;

/** Where a box is painted among its siblings. One that is not positioned lies between the z-indexes -1 and 0. */
const layerOf = (element: Element, boxes: Boxes): number =>
  boxes.positionOf(element) === 'static' ? -0.5 : parseInt(getComputedStyle(element).zIndex) || 0;

/** Fixed siblings are other layers of the scenery, unless one is a whole page that script moves. */
const isContent = (element: Element, boxes: Boxes): boolean =>
  boxes.positionOf(element) === 'fixed'
    ? element.scrollHeight > 2 * windowOf(element).innerHeight
    : element.scrollHeight > 0;

/** Whether something beside `holder` is painted below it, if it is on this layer. */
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

function isFixedOverlay({ mount: { element, plan }, scroller, isMotionReduced }: Job, boxes: Boxes): boolean {
  if (!isMotionReduced || !plan.writes?.hasMovement || plan.options.duration) return false;
  if (!scroller || !isHtml(element)) return false;
  const area = element.offsetWidth * element.offsetHeight;
  const isLarge = area > LARGE * scroller.windowWidth * scroller.windowHeight;
  return isLarge && boxes.isFixed(element) && coversContent(element, boxes);
}

/** Finds what reduced motion could leave lying over the page for good. `hold-still.ts` deals with it. */
export function curtains(): Feature {
  /** It lasts for one measurement. */
  let overlays = new Set<Job>();

  return {
    bound({ jobs, boxes }) {
      overlays = new Set(jobs.filter((job) => isFixedOverlay(job, boxes)));
    },
    located(job) {
      if (job.placement && overlays.has(job)) job.placement.isFixedOverlay = true;
    },
    measured: () => overlays.clear(),
  };
}
