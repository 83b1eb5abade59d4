import { overrideStyle } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';

// Measuring changes styles and changes them back. These keep the user from seeing any of it.

/** Returns a function that scrolls an element back, should a change of its size have moved it since. */
export function saveScroll(element: Element): Undo {
  const { scrollLeft: left, scrollTop: top } = element;
  return () => {
    if (element.scrollLeft !== left || element.scrollTop !== top)
      element.scrollTo({ left, top, behavior: 'instant' });
  };
}

/** A document that gets shorter, if only for a moment, ends a smooth scroll. */
export const holdLength = ({ body }: Document): Undo =>
  overrideStyle(body, 'margin-bottom', body.scrollHeight + 'px');

/**
 * Lets a sticky element fall back into its place. Its offsets are left alone, as a transition may be moving
 * them, and `will-change` keeps its absolute children with it.
 */
export const unstick = (element: Element): Undo =>
  combine([overrideStyle(element, 'position', 'static'), overrideStyle(element, 'will-change', 'transform')]);
