import { overrideStyle } from '../../dom/inline-style.js';
import type { Unit } from '../../timeline/unit.js';
import { rootOf } from './axis.js';
import type { Scroller } from './scroller.js';

/** The length of 100 of a unit, in px. */
export function hundredOf(unit: Unit, scroller: Scroller): number {
  const root = rootOf(scroller.source);
  if (unit === 'vw') return scroller.windowWidth;
  if (unit === 'rem') return 100 * (parseFloat(getComputedStyle(root).fontSize) || 16);
  // Only a toolbar that comes and goes sets the small, the large and the dynamic viewport apart.
  if (unit === 'vh' || !scroller.isTouchDevice()) return scroller.windowHeight;
  // No script API tells of them, so the browser is given a length to work out.
  const undo = overrideStyle(root, 'scroll-margin-top', 100 + unit);
  const length = parseFloat(getComputedStyle(root).scrollMarginTop);
  undo();
  return length;
}
