/** GSAP sets the last three to `none` when it reads a transform, and does not always put them back. */
const STYLES = ['transform', 'translate', 'rotate', 'scale'];

/** GSAP keeps the transform of an SVG element in these, and leaves them behind when it reverts. */
const SVG_ATTRIBUTES = ['transform', 'data-svg-origin'];

const isMovedAsSvg = (element: Element): boolean => element.getAttribute('data-svg-origin') !== null;

/** The transform that GSAP has just written over `none`, if any. */
export function gsapTransform(element: Element): string | null {
  const { transform } = (element as HTMLElement).style;
  if (transform && transform !== 'none') return transform;
  return isMovedAsSvg(element) ? element.getAttribute('transform') : null;
}

export interface TransformState {
  /** Call after each drawing. */
  noteDrawn(): void;
  /** Runs GSAP's own undo, and mends what that leaves. */
  restore(undo: () => void): void;
}

/** Remembers an element's transform from before a GSAP-only name was first drawn. */
export function saveTransform(element: Element): TransformState {
  const { style } = element as HTMLElement;
  const read = (): string[] => STYLES.map((name) => style.getPropertyValue(name));
  const found = read();
  const attributes = SVG_ATTRIBUTES.map((name) => element.getAttribute(name));
  let drawn = found;

  return {
    noteDrawn() {
      drawn = read();
    },
    restore(undo) {
      // A value that we did not write was put there since, by React or by the engine, and stays.
      const wanted = read().map((value, index) => (value === drawn[index] ? found[index]! : value));
      const movedAsSvg = isMovedAsSvg(element);
      undo();
      STYLES.forEach((name, index) => style.setProperty(name, wanted[index]!));
      // GSAP caches the transform on the element, and must read it afresh next time.
      const { _gsap: cache } = element as { _gsap?: { uncache?: number } };
      if (cache) cache.uncache = 1;
      if (!movedAsSvg) return;
      SVG_ATTRIBUTES.forEach((name, index) => {
        const value = attributes[index] ?? null;
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
      });
    },
  };
}
