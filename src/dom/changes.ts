import { listen, type Undo } from './listen.js';

// What tells that layout may have changed. The scroll engine and /track go by the same signs, and by sizes.

/** Has an observer report every change in a document or a shadow root. */
export const observeAll = (observer: MutationObserver, root: Node): void =>
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });

/** These can end in new margins, which neither the DOM nor any size shows. A load event does not reach the window. */
export const listenForLayout = (root: Node, listener: (event: Event) => void): Undo =>
  listen(root, 'load transitionend animationend', listener);
