import type { SparkOptions } from '../../timeline/options.js';
import { MARKER } from '../browser/names.js';

/** For how many ms the element's sheet has been playing. 0 if it never started. */
function timePlayed(element: Element): number {
  const animations = (element.getAnimations?.() ?? []) as CSSAnimation[];
  const marker = animations.find(({ animationName }) => animationName === MARKER);
  if (!marker || marker.startTime === null) return 0;
  return Number(marker.timeline?.currentTime) - Number(marker.startTime);
}

/** Whether CSS has played an entrance to its end, so that the engine must not play it again. */
export const hasPlayed = (element: Element, spark: SparkOptions | undefined): boolean =>
  !!(spark?.autoplay && spark.duration) && timePlayed(element) >= spark.duration + (spark.delay || 0);
