import type { Undo } from '../dom/listen.js';

/** The documents and shadow roots that hold our elements. */
export const roots = /* @__PURE__ */ new Set<Node>();

const EVERYTHING: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

let observer: MutationObserver | undefined;
let notice: (records: MutationRecord[]) => void;

/** Whether `quietly` is running. */
export let writing = false;

/**
 * Runs our own writes unobserved, so that they cost no records and start no measuring.
 * What others have changed is passed on first, while it can still be told from ours.
 */
export function quietly(write?: () => void, records: MutationRecord[] = observer?.takeRecords() ?? []): void {
  if (writing) return write?.();
  writing = true;
  observer?.disconnect();
  try {
    if (records.length) notice(records);
    write?.();
  } finally {
    writing = false;
    for (const root of roots) {
      observer?.observe(root, EVERYTHING);
    }
  }
}

/** Reports changes that others make under the roots, from the end of the running `quietly` on. */
export function watchMutations(listener: typeof notice): Undo {
  notice = listener;
  observer = new MutationObserver((records) => quietly(undefined, records));
  return () => {
    observer?.disconnect();
    observer = undefined;
    roots.clear();
  };
}
