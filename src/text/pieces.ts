import { GAP, HOST, MASK, PIECE, TEXT, WHOLE, WORD } from './names.js';

/** A host's own markup, in reading order. What is inside a child that is one piece, such as another text, is left out. */
export interface Contents {
  /** The page's tags. */
  tags: HTMLElement[];
  /** Our spans around the texts between them, and around the children that are one piece. */
  wrappers: HTMLElement[];
}

/** It looks at no word, so it costs no more for a long text. */
export function contentsOf(parent: Element, found: Contents = { tags: [], wrappers: [] }): Contents {
  for (const child of parent.children as Iterable<HTMLElement>) {
    if (child.hasAttribute(TEXT) || child.hasAttribute(WHOLE)) found.wrappers.push(child);
    else if (!child.hasAttribute(GAP) && !child.hasAttribute(HOST)) {
      found.tags.push(child);
      contentsOf(child, found);
    }
  }
  return found;
}

function piecesIn(wrapper: HTMLElement): HTMLElement[] {
  const pieces = Array.from(wrapper.querySelectorAll<HTMLElement>(`[${PIECE}]`));
  return wrapper.hasAttribute(WHOLE) ? pieces.slice(0, 1) : pieces;
}

/** The host's pieces in reading order, less those of a `SparkText` inside it. Ask again after each commit. */
export const piecesOf = (host: Element): HTMLElement[] => contentsOf(host).wrappers.flatMap(piecesIn);

/** Where a box lies across the lines, growing in the direction in which they follow each other. */
interface Extent {
  start: number;
  end: number;
}

/** Offsets are rounded to whole pixels. */
const ROUNDING = 2;

/** By offsets, which no transform affects. */
function extentOf(box: HTMLElement, writingMode: string): Extent {
  const isVertical = /^(vertical|sideways)/.test(writingMode);
  let start = 0;
  for (let at: HTMLElement | null = box; at; at = at.offsetParent as HTMLElement | null) {
    start += isVertical ? at.offsetLeft : at.offsetTop;
  }
  const end = start + (isVertical ? box.offsetWidth : box.offsetHeight);
  return writingMode.endsWith('-rl') ? { start: -end, end: -start } : { start, end };
}

/** The box that stands in the line. A masked piece sticks out of it, and a letter lies over it. */
function boxOf(piece: HTMLElement): HTMLElement {
  const around = piece.closest<HTMLElement>(`[${MASK}],[${WORD}],[${HOST}]`);
  return around && !around.hasAttribute(HOST) ? around : piece;
}

/**
 * For each of `piecesOf(host)`, the number of its line, from 0 and with no gaps. A piece that is not displayed has the
 * number of the one before it. It only reads, and forces at most one layout. Ask again when the text may have wrapped
 * anew: after a commit, a change of the host's size, or the arrival of a font.
 */
export function lineNumbersOf(pieces: readonly HTMLElement[]): number[] {
  if (!pieces[0]) return [];
  const { writingMode } = getComputedStyle(pieces[0]);
  let number = 0;
  let line: Extent | undefined;
  return pieces.map((piece) => {
    const { start, end } = extentOf(boxOf(piece), writingMode);
    if (start === end) return number;
    // Boxes on one line overlap, whatever their sizes, and lines do not. A new column starts above the last line.
    if (line && start < line.end - ROUNDING && end > line.start + ROUNDING) {
      line = { start: Math.min(start, line.start), end: Math.max(end, line.end) };
    } else {
      if (line) number++;
      line = { start, end };
    }
    return number;
  });
}
