import { overrideStyle } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';

/**
 * Lets a sticky element fall back into its place. Its offsets are left alone, as a transition may be moving
 * them, and `will-change` keeps its absolute children with it.
 */
export const unstick = (element: Element): Undo =>
  combine([overrideStyle(element, 'position', 'static'), overrideStyle(element, 'will-change', 'transform')]);
