import { listenForLayout, observeAll } from '../../dom/changes.js';
import { isElement } from '../../dom/elements.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { ensureRunning, stopRunning } from '../running.js';

/** Hears what others do to the page. */
export interface ChangeListener {
  onMutations(records: MutationRecord[]): void;
  /** Something has loaded, or a CSS transition or animation has ended. */
  onSettled(event: Event): void;
  onSizes(): void;
  onWindowResize(): void;
}

/** All of this exists from `startObservers` until its undo. */
let listener: ChangeListener;
let mutations: MutationObserver;
let sizes: ResizeObserver | undefined;
/** The documents and shadow roots that hold our elements. */
const roots = /* @__PURE__ */ new Set<Node>();
/** The elements that hold an anchor. */
export let holders: WeakSet<Node>;

function watchSizes(nodes: Iterable<Node>): void {
  for (const node of nodes) if (isElement(node)) sizes?.observe(node, { box: 'border-box' });
}

function passOn(records: MutationRecord[]): void {
  for (const record of records) if (holders.has(record.target)) watchSizes(record.addedNodes);
  if (records.length) listener.onMutations(records);
}

function watchRoot(root: Node): void {
  roots.add(root);
  const view = (root as Document).defaultView;
  ensureRunning(root, () =>
    combine([
      listenForLayout(root, listener.onSettled),
      !!view && listen(view, 'resize', listener.onWindowResize),
    ]),
  );
}

/** Watches an element that holds an anchor, and the document or shadow root that it is in. */
export function watchHolder(holder: Element): void {
  if (holders.has(holder)) return;
  holders.add(holder);
  watchRoot(holder.shadowRoot ?? holder.getRootNode());
  // Content often moves inside a parent whose own size stays, so the children are observed too.
  watchSizes([holder, ...holder.children]);
}

/** Runs our own writes so that they cost no records and start no measuring. */
export function unobserved(write: () => void): void {
  // What others have changed is heard first, while it can still be told from ours.
  const records = mutations.takeRecords();
  mutations.disconnect();
  try {
    passOn(records);
    write();
  } finally {
    for (const root of roots) {
      if (root.isConnected) observeAll(mutations, root);
      else if (roots.delete(root)) stopRunning(root);
    }
  }
}

export function startObservers(changeListener: ChangeListener): Undo {
  listener = changeListener;
  holders = new WeakSet();
  mutations = new MutationObserver((records) => unobserved(() => passOn(records)));
  sizes = globalThis.ResizeObserver && new ResizeObserver(listener.onSizes);
  watchRoot(document);
  return () => {
    mutations.disconnect();
    sizes?.disconnect();
    roots.clear();
  };
}
