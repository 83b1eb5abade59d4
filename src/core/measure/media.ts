import { combine, listen, type Undo } from '../../dom/listen.js';

/** Answers media queries, each in the window that asks, and tells when an answer changes. */
export class Media {
  private readonly onChange: () => void;
  private lists = new WeakMap<Window, Map<string, MediaQueryList | undefined>>();
  private undos: Undo[] = [];

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Undefined where there are no media queries, as in jsdom. */
  matches(query: string, view: Window = window): boolean | undefined {
    let lists = this.lists.get(view);
    if (!lists) this.lists.set(view, (lists = new Map()));
    if (!lists.has(query)) {
      const list = view.matchMedia?.(query) as MediaQueryList | undefined;
      lists.set(query, list);
      // Stand-ins in users' tests often lack the event methods.
      if (list?.addEventListener) this.undos.push(listen(list, 'change', this.onChange));
    }
    return lists.get(query)?.matches;
  }

  stop(): void {
    combine(this.undos)();
    this.undos = [];
    this.lists = new WeakMap();
  }
}
