import { combine, listen, type Undo } from '../dom/listen.js';

/** The page's media queries, and whether it is being printed. */
export interface Media {
  /** Undefined where there are no media queries, as in jsdom. */
  matches(query: string): boolean | undefined;
  isPrinting(): boolean;
  stop: Undo;
}

/** Calls `onChange` when printing starts or ends, and when a query that was asked about changes its answer. */
export function watchMedia(onChange: () => void): Media {
  const lists = new Map<string, MediaQueryList | undefined>();
  let isBetweenPrintEvents = false;
  const undos = [
    listen(window, 'beforeprint afterprint', ({ type }) => {
      isBetweenPrintEvents = type === 'beforeprint';
      onChange();
    }),
  ];

  function matches(query: string): boolean | undefined {
    if (!lists.has(query)) {
      const list = globalThis.matchMedia?.(query) as MediaQueryList | undefined;
      lists.set(query, list);
      // Stand-ins in users' tests often lack the event methods.
      if (list?.addEventListener) undos.push(listen(list, 'change', onChange));
    }
    return lists.get(query)?.matches;
  }

  // Browsers differ in whether they tell of printing by events or by the media query, so both are heard.
  return { matches, isPrinting: () => matches('print') || isBetweenPrintEvents, stop: combine(undos) };
}
