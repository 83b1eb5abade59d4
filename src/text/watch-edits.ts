import { EDITED, TEXT } from './names.js';
import type { Watch } from './watch.js';

/** Whether the text has changed only after its last word, as a stream does. No space can have been skipped there. */
function isAtEnd(host: Element, records: MutationRecord[]): boolean {
  const last = host.lastElementChild;
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  const isOldSpace = (node: Node | null): boolean => !!node && !added.has(node) && !node.textContent!.trim();
  return (
    !!last?.hasAttribute(TEXT) &&
    records.every(
      ({ target, previousSibling, nextSibling }) =>
        last.contains(target) && !nextSibling && !isOldSpace(previousSibling),
    )
  );
}

/**
 * Chromium and Firefox skip a space that has no word beside it. In a span with `display: contents`, they miss that an
 * edit has put a word there, and words run together. So from its first such edit on, a text gets other rules for its spaces.
 */
export function watchEdits(host: Element): Watch {
  const edits = new MutationObserver((records) => {
    if (isAtEnd(host, records)) return;
    host.setAttribute(EDITED, '');
    edits.disconnect();
  });
  edits.observe(host, { childList: true, subtree: true });
  return { check() {}, stop: () => edits.disconnect() };
}
