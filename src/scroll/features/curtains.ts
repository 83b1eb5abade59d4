import { isHtml } from '../../dom/elements.js';
import type { Boxes } from '../measure/boxes.js';
import type { Feature } from '../state/feature.js';
import type { Job } from '../state/measurement.js';

/** A share of the window. A header has less, and each strip of a curtain in six has more. */
const LARGE = 0.15;

function isScreen({ mount: { element, plan }, scroller, isMotionReduced }: Job, boxes: Boxes): boolean {
  if (!isMotionReduced || !plan.writes?.hasMovement || plan.options.duration) return false;
  if (!scroller || !isHtml(element)) return false;
  const area = element.offsetWidth * element.offsetHeight;
  return area > LARGE * scroller.windowWidth * scroller.windowHeight && boxes.isFixed(element);
}

/** Finds what reduced motion could leave lying over the page for good. `draw/held-still.ts` deals with it. */
export function curtains(): Feature {
  /** It lasts for one measurement. */
  let screens = new Set<Job>();

  return {
    bound({ jobs, boxes }) {
      screens = new Set(jobs.filter((job) => isScreen(job, boxes)));
    },
    located(job) {
      if (job.placement && screens.has(job)) job.placement.isScreen = true;
    },
    measured: () => screens.clear(),
  };
}
