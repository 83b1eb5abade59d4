import type { SparkOptions } from '../../timeline/options.js';
import { targetOf } from '../browser/animations.js';
import { DRAWN, MARKER, PLAYED, STAND_IN } from '../browser/names.js';
import { listedAnimations } from './listing.js';

/** A trigger that lies before the start of any page. */
const LONG_PASSED = -1e9;

function hasPlayed(element: Element): boolean {
  if (!element.hasAttribute(DRAWN)) return false;
  const animations = listedAnimations().filter((animation) => targetOf(animation) === element);
  const isAtEnd = ({ animationName, playState, effect }: CSSAnimation): boolean =>
    [MARKER, STAND_IN].includes(animationName) && playState === 'finished' && !!effect?.getTiming().duration;
  return element.hasAttribute(PLAYED) || animations.some(isAtEnd);
}

/**
 * The options under which the engine starts a timed timeline where the user last saw it, if they differ from its own.
 * `wasShown` says that the element has been painted, so that hiding it now in order to play would be a blink.
 */
export function firstOptions(
  element: Element | null | undefined,
  spark: SparkOptions | undefined,
  wasShown: boolean,
): SparkOptions | undefined {
  if (!element || !spark?.duration) return;
  if ((spark.autoplay || spark.once) && hasPlayed(element)) {
    return { ...spark, autoplay: false, trigger: LONG_PASSED, initial: false };
  }
  if (wasShown && !spark.autoplay) return { ...spark, initial: false };
}
