import { keep } from './keep.js';
import { listen } from '../dom/listen.js';

const lists: Record<string, MediaQueryList | undefined> = {};

/** Whether a media query matches, or undefined where there are none. `onChange` is called for as long as it is kept. */
export function matches(query: string, onChange: () => void): boolean | undefined {
  keep('@media ' + query, () => {
    const list = (lists[query] = globalThis.matchMedia?.(query) as MediaQueryList | undefined);
    // Stand-ins in users' tests often lack the event methods.
    const undo = list?.addEventListener && listen(list, 'change', onChange);
    return () => {
      undo?.();
      delete lists[query];
    };
  });
  return lists[query]?.matches;
}
