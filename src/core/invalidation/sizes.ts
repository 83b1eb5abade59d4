import { isElement } from '../../dom/elements.js';

interface Size {
  width: number;
  height: number;
}

/**
 * Whether an entry has the size that was measured. `offsetWidth` is rounded. Vertical text swaps the two sizes, and so
 * counts as changed.
 */
function isReportOf({ borderBoxSize }: ResizeObserverEntry, size: Size | undefined): boolean {
  const box = size && borderBoxSize?.[0];
  return !!box && Math.abs(box.inlineSize - size.width) < 1 && Math.abs(box.blockSize - size.height) < 1;
}

/**
 * Tells when elements change size. A ResizeObserver also reports each newly observed element, which is ignored if it
 * has the size that was measured.
 */
export class Sizes {
  private readonly observer: ResizeObserver | undefined;
  /** Those that have yet to be reported for the first time, with their sizes once a measurement has seen them. */
  private readonly unread = new Set<Element>();
  private readonly measured = new Map<Element, Size>();

  constructor(onChange: (elements: Element[]) => void) {
    this.observer =
      globalThis.ResizeObserver &&
      new ResizeObserver((entries) => {
        const changed = entries.filter((entry) => !isReportOf(entry, this.measured.get(entry.target)));
        this.unread.clear();
        this.measured.clear();
        if (changed.length) onChange(changed.map(({ target }) => target));
      });
  }

  watch(nodes: Iterable<Node>): void {
    for (const node of nodes) {
      if (!this.observer || !isElement(node)) continue;
      this.observer.observe(node, { box: 'border-box' });
      this.unread.add(node);
    }
  }

  /** Call when every mount has just been measured. */
  noteMeasured(): void {
    for (const element of this.unread as Set<HTMLElement>)
      this.measured.set(element, { width: element.offsetWidth, height: element.offsetHeight });
    this.unread.clear();
  }

  stop(): void {
    this.observer?.disconnect();
  }
}
