import { flushSync } from 'react-dom';
import { listenForLayout, observeAll } from '../dom/changes.js';
import { cancelTick, requestTick } from '../dom/clock.js';
import { selfAndAncestors } from '../dom/elements.js';
import { combine, listen } from '../dom/listen.js';
import type { Undo } from '../dom/listen.js';
import { unique } from '../keyframes/values.js';

const watchers = /* @__PURE__ */ new Set<() => void>();
let mutations: MutationObserver | undefined;

function refresh(): void {
  // One batch: all are measured before any renders, so a formula never mixes rectangles from two scroll positions.
  flushSync(() => [...watchers].forEach((watcher) => watcher()));
  // What that rendered has been measured already.
  mutations?.takeRecords();
}

const schedule = (): void => requestTick(refresh);

/** The document and each shadow tree that lays the element out. Events and mutations stay inside their own tree. */
export const treesAround = (element: Element = document.documentElement): Node[] =>
  unique([element.ownerDocument, ...selfAndAncestors(element).map((holder) => holder.getRootNode())]);

/**
 * Calls `watcher` in each frame that follows a scroll, of any scroller, or a change to the page that the element
 * is in. It goes by the same signs as the scroll engine.
 */
export function watchPage(watcher: () => void, element: Element = document.documentElement): Undo {
  const page = element.ownerDocument;
  const trees = treesAround(element);
  const sizes = globalThis.ResizeObserver && new ResizeObserver(schedule);
  for (const box of [element, page.documentElement, page.body]) sizes?.observe(box, { box: 'border-box' });
  mutations ??= new MutationObserver(schedule);
  for (const tree of trees) observeAll(mutations, tree);
  watchers.add(watcher);
  return combine([
    listen(page.defaultView ?? window, 'scroll resize', schedule),
    ...trees.map((tree) => tree !== page && listen(tree, 'scroll', schedule)),
    ...trees.map((tree) => listenForLayout(tree, schedule)),
    () => {
      sizes?.disconnect();
      watchers.delete(watcher);
      if (watchers.size) return;
      mutations?.disconnect();
      cancelTick(refresh);
    },
  ]);
}
