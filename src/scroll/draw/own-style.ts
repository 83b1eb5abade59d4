import type { TransformPart } from '../../keyframes/animator.js';
import { keptParts, readTransform } from './own-transform.js';
import type { Target } from '../item.js';

/** How an element looks without us. */
export interface OwnStyle {
  /** The computed value of each property that the timeline names. */
  values: string[];
  /** The parts of its transform that stay. */
  kept: TransformPart[];
  hasTransform: boolean;
  /** Whether it is seen just where layout puts it, but for what the timeline replaces. */
  isAtLayoutBox: boolean;
  hasTransition: boolean;
  hasAnimation: boolean;
}

/** Call it while nothing of ours is on the element. */
export function readOwnStyle({ element, plan: { writes } }: Target): OwnStyle {
  const style = getComputedStyle(element);
  const moves = writes.parts.length > 0;
  const transform = moves ? readTransform(element, style.transform) : 'none';
  const kept = keptParts(element, transform, writes);
  return {
    values: writes.styles.map((css) => (css === 'transform' ? transform : style.getPropertyValue(css))),
    kept,
    hasTransform: transform !== 'none',
    isAtLayoutBox:
      moves &&
      !kept.length &&
      !(+style.zoom - 1) &&
      [style.translate, style.rotate, style.scale].every((value) => value === 'none'),
    hasTransition: /[1-9]/.test(style.transitionDuration + style.transitionDelay),
    hasAnimation: (style.animationName || 'none') !== 'none',
  };
}
