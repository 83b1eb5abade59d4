import type { Mount } from '../../core/binding/mount.js';
import { report } from '../../core/binding/report.js';
import type { Engine } from '../../core/engine.js';
import { checkPace, type Pace } from '../../timeline/pace.js';
import { animateScroll, type ScrollAnimation } from '../animate-scroll/animate-scroll.js';
import { scrollAnimationOf } from '../animate-scroll/scroll-animation-of.js';
import { isMotionReduced } from '../reduced-motion/tags.js';

export interface ScrollToRatioOptions extends Pace {
  /** The browser's own way to scroll, for when there is no `duration` or `ease`. Default `'auto'`. */
  behavior?: 'auto' | 'instant' | 'smooth';
}

const BEHAVIORS = ['auto', 'instant', 'smooth'];

/** Options that are wrong are reported, and the page gets there without them. */
function readScrollAnimation(mount: Mount, options: ScrollToRatioOptions): ScrollAnimation {
  const { duration, ease } = options;
  const behavior = options.behavior ?? 'auto';
  const problem = BEHAVIORS.includes(behavior)
    ? checkPace(options)
    : `behavior cannot be "${behavior}". Use auto, instant or smooth.`;
  if (!problem)
    return duration != null || ease ? scrollAnimationOf(mount, 'scrollTo', options) : { behavior };
  report(mount, 'scrollTo', problem);
  return {};
}

/** Scrolls to where a mount has this ratio, also if its keys move on the way. */
export function scrollToRatio(
  engine: Engine,
  mount: Mount,
  ratio: number,
  options: ScrollToRatioOptions,
): void {
  const { placement } = mount;
  if (!placement) return;
  const goal = (): number => {
    const { start, end } = mount.placement ?? placement;
    // Offsets are whole px. Rounding down would leave the step that begins at this ratio unreached.
    return Math.ceil(start + (end - start) * ratio - 1e-6);
  };
  const animation = readScrollAnimation(mount, options);
  animateScroll(engine, placement.scroller, goal, isMotionReduced(placement) ? {} : animation);
}
