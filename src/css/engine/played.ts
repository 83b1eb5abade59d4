import type { SparkOptions } from '../../timeline/options.js';
import { DRAWN, MARKER, PLAYED, STAND_IN } from '../browser/names.js';

/** The animation that spans an element's timeline, while its sheet is on. */
export function markerOf(element: Element): Animation | undefined {
  if (!element.hasAttribute(DRAWN)) return;
  const animations = (element.getAnimations?.() ?? []) as CSSAnimation[];
  return animations.find(({ animationName }) => animationName === MARKER || animationName === STAND_IN);
}

/** Whether CSS has played a timeline to its end for good, so that the engine must not play it again. */
export const hasPlayed = (element: Element, spark: SparkOptions | undefined): boolean =>
  !!(spark?.duration && (spark.autoplay || spark.once)) &&
  (element.hasAttribute(PLAYED) || markerOf(element)?.playState === 'finished');
