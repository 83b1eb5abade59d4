// GSAP folds `translate`, `rotate` and `scale` into `transform`, sets them to none, and does not undo that.
const PROPERTIES = ['transform', 'translate', 'rotate', 'scale'];

/** Keeps elements' own inline transforms while GSAP has them. */
export interface Transforms {
  /** Call it while no animation has written to these elements. */
  save(elements: Element[]): void;
  /** Call it once their animations are rewound. */
  restore(elements: Element[]): void;
}

export function createTransforms(): Transforms {
  const saved = new WeakMap<Element, string[]>();
  const styleOf = (element: Element): CSSStyleDeclaration | undefined => (element as HTMLElement).style;
  return {
    save(elements) {
      for (const element of elements) {
        const style = styleOf(element);
        if (style)
          saved.set(
            element,
            PROPERTIES.map((name) => style.getPropertyValue(name)),
          );
      }
    },
    restore(elements) {
      for (const element of elements) {
        const style = styleOf(element);
        if (style?.translate === 'none') {
          saved.get(element)?.forEach((value, index) => style.setProperty(PROPERTIES[index]!, value));
        }
        // GSAP must read the transform from the page again.
        const cache = (element as { _gsap?: { uncache?: number } })._gsap;
        if (cache) cache.uncache = 1;
      }
    },
  };
}
