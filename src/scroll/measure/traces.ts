import { overrideStyles } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';
import { scrollTo } from './scroller.js';

// Measuring changes styles and changes them back. These keep the user from seeing any of it.

/** Returns a function that scrolls the elements back, should a change of their size have moved them since. */
export function saveScroll(elements: Iterable<Element>): Undo {
  const saved = [...elements].map((element) => ({
    element,
    left: element.scrollLeft,
    top: element.scrollTop,
  }));
  return () => {
    for (const { element, left, top } of saved) {
      if (element.scrollLeft !== left || element.scrollTop !== top) scrollTo(element, { left, top });
    }
  };
}

/**
 * Lets sticky elements fall back into their places. Their offsets are left alone, as a transition may be moving
 * them, and `will-change` keeps their absolute children with them.
 */
export const unstick = (elements: Iterable<Element>): Undo =>
  combine(
    [...elements].map((element) =>
      overrideStyles(element, { position: 'static', 'will-change': 'transform' }),
    ),
  );

/** Stops the browser from scrolling along with layout that we animate, which would feed back into the animation. */
export const suspendAnchoring = (source: Element): Undo =>
  overrideStyles(source, { 'overflow-anchor': 'none' });
