export interface Picture {
  opacity: number;
  x: number;
}

/** Computed values, so that inline styles, CSS animations and native animations all count. */
export function drawn(element: Element): Picture {
  const { opacity, transform, translate, visibility } = getComputedStyle(element);
  return {
    opacity: visibility === 'hidden' ? 0 : Number(opacity),
    x: new DOMMatrix(transform).e + (parseFloat(translate) || 0),
  };
}

/** Says how an element differs from the expected picture, if it does. */
export function mismatch(element: Element, expected: Picture): string | undefined {
  const actual = drawn(element);
  if (Math.abs(actual.opacity - expected.opacity) <= 0.01 && Math.abs(actual.x - expected.x) <= 0.5) return;
  return `element ${element.textContent} shows ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
}
