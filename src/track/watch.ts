import { flushSync } from 'react-dom';
import { cancelTick, requestTick } from '../dom/clock.js';
import { combine, listen } from '../dom/listen.js';
import type { Undo } from '../dom/listen.js';

const watchers = /* @__PURE__ */ new Set<() => void>();
let stopListening: Undo | undefined;

// One batch: all are measured before any renders, so a formula never mixes rectangles from two scroll positions.
const refresh = (): void => flushSync(() => watchers.forEach((watcher) => watcher()));
const schedule = (): void => requestTick(refresh);

/** Has every watcher measure again when one of these elements changes size. */
export function watchSize(...elements: Element[]): Undo {
  if (typeof ResizeObserver === 'undefined') return () => {};
  const observer = new ResizeObserver(schedule);
  elements.forEach((element) => observer.observe(element, { box: 'border-box' }));
  return () => observer.disconnect();
}

/** Calls `watcher` in each frame that follows a scroll, of any scroller, or a change in the page's size. */
export function watchPage(watcher: () => void): Undo {
  watchers.add(watcher);
  stopListening ??= combine([
    listen(window, 'scroll resize', schedule),
    watchSize(document.documentElement, document.body),
    () => cancelTick(refresh),
  ]);
  return () => {
    if (!watchers.delete(watcher) || watchers.size) return;
    stopListening?.();
    stopListening = undefined;
  };
}
