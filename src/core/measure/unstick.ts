import { overrideStyle } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';

/**
 * Puts a sticky element at its place in the flow. `top` is left alone, since a transition may be moving it.
 * `will-change` keeps it the containing block of its absolute children.
 */
export const unstick = (element: Element): Undo =>
  combine([overrideStyle(element, 'position', 'static'), overrideStyle(element, 'will-change', 'transform')]);
