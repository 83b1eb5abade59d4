import { listenForLayout, observeAll } from '../../dom/changes.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { Sizes } from './sizes.js';

/** Hears what others do to the page. */
export interface ChangeListener {
  /** There are records to take. */
  onMutations(): void;
  /** Something has loaded, or a CSS transition or animation has ended. */
  onSettled(event: Event): void;
  onSizes(elements: Element[]): void;
  onWindowResize(): void;
}

/** What exists from `start` until its undo. */
interface Watch {
  listener: ChangeListener;
  mutations: MutationObserver;
  sizes: Sizes;
  /** The documents and shadow roots that hold our elements, each with the undo of its listeners. */
  roots: Map<Node, Undo>;
  ancestors: WeakSet<Node>;
  anchors: WeakSet<Node>;
  /** The document's style sheets from before anything was measured. */
  firstSheets: WeakSet<StyleSheet>;
}

/**
 * A `<style>` without imports applies at once, but fires `load` later. That event is no change, and would measure the
 * page twice.
 */
function isKnownSheet({ firstSheets }: Watch, { type, target }: Event): boolean {
  const style = target as HTMLStyleElement;
  if (type !== 'load' || style.localName !== 'style' || !style.sheet) return false;
  return firstSheets.has(style.sheet) && !/@import/i.test(style.textContent);
}

/** Watches the page around the anchors. */
export class Observers {
  private watch: Watch | undefined;
  private records: MutationRecord[] = [];
  private pauses = 0;

  start(listener: ChangeListener): Undo {
    const watch: Watch = {
      listener,
      mutations: new MutationObserver((records) => {
        this.records = this.records.concat(records);
        listener.onMutations();
      }),
      sizes: new Sizes(listener.onSizes),
      roots: new Map(),
      ancestors: new WeakSet(),
      anchors: new WeakSet(),
      firstSheets: new WeakSet(Array.from(document.styleSheets)),
    };
    this.watch = watch;
    this.watchRoot(watch, document);
    return () => {
      watch.mutations.disconnect();
      watch.sizes.stop();
      combine([...watch.roots.values()])();
      this.watch = undefined;
      this.records = [];
    };
  }

  /** Whether keys are measured on something inside it. */
  holdsAnchor(node: Node): boolean {
    return !!this.watch?.ancestors.has(node);
  }

  /** Whether it is the proxy of another element, or is named by a key. */
  isForeignAnchor(node: Node): boolean {
    return !!this.watch?.anchors.has(node);
  }

  noteForeignAnchor(anchor: Element): void {
    this.watch?.anchors.add(anchor);
  }

  /** Watches an element that holds an anchor, and the document or shadow root that it is in. */
  watchAncestor(ancestor: Element): void {
    const { watch } = this;
    if (!watch || watch.ancestors.has(ancestor)) return;
    watch.ancestors.add(ancestor);
    this.watchRoot(watch, ancestor.shadowRoot ?? ancestor.getRootNode());
    // Content often moves inside a parent whose own size stays, so the children are observed too.
    watch.sizes.watch([ancestor, ...ancestor.children]);
  }

  /** Call when every mount has just been measured, so that the sizes of that moment count as no change. */
  noteAllMeasured(): void {
    this.watch?.sizes.noteMeasured();
  }

  /**
   * Stops observing mutations until the undo, so that our writes start no measuring. Records of earlier changes are
   * kept.
   */
  pause(): Undo {
    const mutations = this.watch?.mutations;
    if (mutations && !this.pauses) {
      this.records = this.records.concat(mutations.takeRecords());
      mutations.disconnect();
    }
    this.pauses++;
    return () => void (--this.pauses || this.resume());
  }

  /** What others have changed since the last call. */
  takeRecords(): MutationRecord[] {
    const { records } = this;
    if (records.length) this.records = [];
    for (const { target, addedNodes } of records)
      if (addedNodes.length && this.holdsAnchor(target)) this.watch?.sizes.watch(addedNodes);
    return records;
  }

  private resume(): void {
    const { watch } = this;
    watch?.roots.forEach((stopListening, root) => {
      if (root.isConnected) return observeAll(watch.mutations, root);
      stopListening();
      watch.roots.delete(root);
    });
    if (this.records.length) void Promise.resolve().then(() => this.watch?.listener.onMutations());
  }

  private watchRoot(watch: Watch, root: Node): void {
    const { roots, listener } = watch;
    if (roots.has(root)) return;
    const view = (root as Document).defaultView;
    roots.set(
      root,
      combine([
        listenForLayout(root, (event) => isKnownSheet(watch, event) || listener.onSettled(event)),
        !!view && listen(view, 'resize', listener.onWindowResize),
      ]),
    );
  }
}
