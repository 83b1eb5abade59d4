import { listen, type Undo } from '../dom/listen.js';
import { ensureRunning } from './running.js';

const lists = /* @__PURE__ */ new Map<string, MediaQueryList | undefined>();
let isBetweenPrintEvents = false;
let onChange: () => void;

/** Undefined where there are no media queries, as in jsdom. */
export function matches(query: string): boolean | undefined {
  if (!lists.has(query)) {
    const list = globalThis.matchMedia?.(query) as MediaQueryList | undefined;
    lists.set(query, list);
    // Stand-ins in users' tests often lack the event methods.
    if (list?.addEventListener) ensureRunning(list, () => listen(list, 'change', onChange));
  }
  return lists.get(query)?.matches;
}

/** Browsers differ in whether they tell of printing by events or by the media query, so both are heard. */
export const isPrinting = (): boolean => matches('print') || isBetweenPrintEvents;

/** Calls `listener` when printing starts or ends, and when a query that was asked about changes its answer. */
export function watchMedia(listener: () => void): Undo {
  onChange = listener;
  isBetweenPrintEvents = false;
  lists.clear();
  return listen(window, 'beforeprint afterprint', (event) => {
    isBetweenPrintEvents = event.type === 'beforeprint';
    onChange();
  });
}
