import { DECORATED, DECORATION, DECORATION_PARTS } from '../names.js';

// An underline is painted under the spaces too, which are no pieces, and so would stay behind or show before its words.
// While pieces move, only they paint it.

export function restoreDecoration(element: HTMLElement): void {
  if (!element.hasAttribute(DECORATED)) return;
  element.removeAttribute(DECORATED);
  for (const part of DECORATION_PARTS) element.style.removeProperty(`${DECORATION}-${part}`);
}

/** Has the pieces paint the decorations of these elements, which must have them at present. */
export function shareDecorations(elements: HTMLElement[]): void {
  const values = elements.map((element) => {
    const style = getComputedStyle(element);
    // The text's own colour may be a piece's to change, or a gradient's to fill.
    return DECORATION_PARTS.map((part) =>
      style.getPropertyValue(`text-decoration-${part}`).replace(style.color, 'currentcolor'),
    );
  });
  elements.forEach((element, index) => {
    DECORATION_PARTS.forEach((part, at) =>
      element.style.setProperty(`${DECORATION}-${part}`, values[index]![at]!),
    );
    element.setAttribute(DECORATED, '');
  });
}
