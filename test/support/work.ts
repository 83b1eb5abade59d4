// Counts what the library asks of the browser. Counts are the same on any machine, which times are not.
import { frames } from './frames.js';

const WATCHED: [object, string[]][] = [
  [window, ['getComputedStyle']],
  [Node.prototype, ['contains', 'compareDocumentPosition', 'getRootNode', 'isConnected']],
  [Node.prototype, ['parentNode', 'parentElement', 'firstChild', 'nextSibling', 'previousSibling']],
  [Element.prototype, ['children', 'firstElementChild', 'nextElementSibling', 'previousElementSibling']],
  [Element.prototype, ['closest', 'matches', 'querySelectorAll', 'getBoundingClientRect', 'getClientRects']],
  [HTMLElement.prototype, ['offsetParent', 'offsetTop', 'offsetHeight']],
];

/** Calls `onUse` whenever a method is called or a getter is read. Returns the undo. */
function watch(owner: object, name: string, onUse: () => void) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
  const part = descriptor.get ? 'get' : 'value';
  function counted(this: unknown, ...parameters: unknown[]) {
    onUse();
    return descriptor[part].apply(this, parameters);
  }
  Object.defineProperty(owner, name, { ...descriptor, [part]: counted });
  return () => void Object.defineProperty(owner, name, descriptor);
}

/** How many times the tree, styles and layout are read while `run` runs. */
export async function countReads(run: () => unknown) {
  let count = 0;
  const undos = WATCHED.flatMap(([owner, names]) => names.map((name) => watch(owner, name, () => count++)));
  try {
    await run();
  } finally {
    undos.forEach((undo) => undo());
  }
  return count;
}

/** Whether a stretch comes, within three seconds or so, in which nothing asks for a frame or reads the page. */
export async function comesToRest() {
  for (let attempt = 0; attempt < 10; attempt++) {
    await frames();
    let requests = 0;
    const undo = watch(window, 'requestAnimationFrame', () => requests++);
    const reads = await countReads(() => new Promise((resolve) => setTimeout(resolve, 250)));
    undo();
    // Under load, a frame that was asked for earlier may not have come yet.
    if (!requests && !(reads + (await countReads(frames)))) return true;
  }
  return false;
}
