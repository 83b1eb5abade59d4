import { DECORATED, DECORATION, DECORATION_PARTS, PIECE, SPACE_WIDTH, WITH_SPACE, WORD } from '../names.js';
import { lineNumbersOf } from '../pieces.js';

// An underline is painted under the spaces too, which are no pieces, and so would stay behind or show before its words.
// While pieces move, only they paint it: each under itself, and under the space before it.

/** The width of the space before each of an element's pieces, or 0 at the start of a line. No piece's transform affects it. */
function spacesIn(element: HTMLElement, pieces: HTMLElement[]): Map<HTMLElement, number> {
  const lines = lineNumbersOf(pieces);
  const continuing = new Set<unknown>(pieces.filter((_, at) => lines[at] === lines[at - 1]));
  const scale = element.offsetWidth / element.getBoundingClientRect().width || 1;
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = element.ownerDocument.createRange();
  const widths = new Map<HTMLElement, number>();
  let width = 0;
  while (texts.nextNode()) {
    const owner = texts.currentNode.parentElement!.closest<HTMLElement>(`[${PIECE}],[${WORD}]`);
    if (!owner) {
      range.selectNode(texts.currentNode);
      width += range.getBoundingClientRect().width * scale;
    } else if (owner.hasAttribute(PIECE)) {
      if (!widths.has(owner)) widths.set(owner, continuing.has(owner) ? width : 0);
      width = 0;
    }
  }
  return widths;
}

export function restoreDecoration(element: HTMLElement): void {
  if (!element.hasAttribute(DECORATED)) return;
  element.removeAttribute(DECORATED);
  for (const part of DECORATION_PARTS) element.style.removeProperty(`${DECORATION}-${part}`);
  for (const piece of element.querySelectorAll<HTMLElement>(`[${WITH_SPACE}]`)) {
    piece.removeAttribute(WITH_SPACE);
    piece.style.removeProperty(SPACE_WIDTH);
  }
}

/** Has the pieces paint the decorations of these elements, which must have them at present. */
export function shareDecorations(elements: HTMLElement[], pieces: HTMLElement[]): void {
  const spaces = elements.flatMap((element) => [
    ...spacesIn(
      element,
      pieces.filter((piece) => element.contains(piece)),
    ),
  ]);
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
  for (const [piece, width] of spaces) {
    if (!width) continue;
    piece.setAttribute(WITH_SPACE, '');
    piece.style.setProperty(SPACE_WIDTH, `${width}px`);
  }
}
