import { listenForLayout, observeAll } from '../../dom/changes.js';
import { isElement } from '../../dom/elements.js';
import { combine, listen, type Undo } from '../../dom/listen.js';

export interface ChangeListener {
  onMutations(records: MutationRecord[]): void;
  /** Something has loaded, or a CSS transition or animation has ended. */
  onSettled(element: EventTarget | null): void;
  onSizes(): void;
  onWindowResize(): void;
}

/** Notices what others do to the page. */
export interface Observers {
  /** Watches an element that holds an anchor, its children, and the document or shadow root that it is in. */
  watchHolder(holder: Element): void;
  isHolder(node: Node): boolean;
  /** Passes on the mutations that the browser has not delivered yet. */
  deliver(): void;
  /** Runs our own writes so that they cost no records and start no measuring. */
  unobserved(write: () => void): void;
  stop: Undo;
}

export function startObservers(listener: ChangeListener): Observers {
  const holders = new WeakSet<Node>();
  const roots = new Map<Node, Undo>();
  const mutations = new MutationObserver(passOn);
  const sizes =
    globalThis.ResizeObserver &&
    new ResizeObserver((entries) => {
      for (const { target } of entries) {
        if (target.isConnected) continue;
        sizes.unobserve(target);
        holders.delete(target);
      }
      listener.onSizes();
    });
  let isWriting = false;

  function watchSizes(nodes: ArrayLike<Node>): void {
    for (const node of Array.from(nodes)) if (isElement(node)) sizes?.observe(node, { box: 'border-box' });
  }

  function passOn(records: MutationRecord[]): void {
    if (!records.length) return;
    for (const { target, addedNodes } of records) if (holders.has(target)) watchSizes(addedNodes);
    listener.onMutations(records);
  }

  function watchRoot(root: Node): void {
    if (roots.has(root)) return;
    const view = (root as Document).defaultView;
    roots.set(
      root,
      combine([
        listenForLayout(root, ({ target }) => listener.onSettled(target)),
        !!view && listen(view, 'resize', listener.onWindowResize),
      ]),
    );
    if (!isWriting) observeAll(mutations, root);
  }

  function resume(): void {
    roots.forEach((stopListening, root) => {
      // The document of an iframe that is gone has no window.
      if (root.isConnected && (root as Document).defaultView !== null) return observeAll(mutations, root);
      stopListening();
      roots.delete(root);
    });
  }

  watchRoot(document);
  return {
    watchHolder(holder) {
      if (holders.has(holder) || !holder.isConnected) return;
      holders.add(holder);
      watchRoot(holder.getRootNode());
      if (holder.shadowRoot) watchRoot(holder.shadowRoot);
      // Content often moves inside a parent whose own size stays, so the children are observed too.
      watchSizes([holder]);
      watchSizes(holder.children);
    },
    isHolder: (node) => holders.has(node),
    deliver: () => passOn(mutations.takeRecords()),
    unobserved(write) {
      isWriting = true;
      mutations.disconnect();
      try {
        write();
      } finally {
        isWriting = false;
        resume();
      }
    },
    stop() {
      mutations.disconnect();
      sizes?.disconnect();
      roots.forEach((stopListening) => stopListening());
      roots.clear();
    },
  };
}
