import { mix, type Mixer } from '../../src/keyframes/mix.js';
import type { Property } from '../../src/keyframes/property.js';
import { clamp } from '../../src/keyframes/values.js';
import { POINTS, readPoints } from './read-points.js';
import { resolveColor } from '../../src/keyframes/resolve-color.js';

/** The property of an element that a pair of values belongs to. */
export interface AskingTrack {
  property: Property;
  element: Element;
  css: string;
  /** Set once the browser has blended values of it that may come out otherwise on another element. */
  isRelative?: boolean;
}

/** A variable, the text colour (a solid line's default), or a unit other than `px` and `deg`. */
const DEPENDS_ON_ELEMENT = /var\(|currentcolor|solid|\d(?!px|deg)[a-z]{2}/i;

/**
 * Answers that we do not take. A matrix depends on the element's size, and undoes whole turns. Only some browsers
 * fade one picture into another. The stand-in has another parent than the element, and other rules apply to it.
 */
const UNFIT = /matrix|cross-fade|inherit|unset|revert/;

/** The points of pairs that are the same on every element. */
const answers = new Map<string, string[]>();

/** Blends a pair as `element.animate()` would. Undefined where that switches. */
export function askBrowser(track: AskingTrack, from: string, to: string): Mixer | undefined {
  const { css, element } = track;
  if (track.property.isAttribute || !element.animate) return;
  const pair = [css, from, to].join();
  const isRelative = DEPENDS_ON_ELEMENT.test(from + to);
  const points = answers.get(pair) ?? readPoints(element, css, from, to, isRelative);
  // Values made at run time, such as under a slider, must not pile up.
  if (answers.size > 200) answers.clear();
  if (!isRelative) answers.set(pair, points);
  // Visibility is the one property that blends without values in between: it is visible all the way.
  if (new Set(points).size < (css === 'visibility' ? 1 : 3) || UNFIT.test(pair + points.join())) return;
  track.isRelative ||= isRelative;

  const mixers: Mixer[] = [];
  return (t) => {
    if (t === 0) return from;
    if (t === 1) return to;
    const position = t * POINTS - 0.5;
    const index = clamp(Math.floor(position), 0, POINTS - 2);
    mixers[index] ??= mix(points[index]!, points[index + 1]!, { css, resolveColor });
    return mixers[index](position - index);
  };
}
