import { pairUp } from './diff.js';
import { UP_TO, WORD } from './names.js';

// React cannot move an element to another parent. So when a tag comes or goes, the words in it, and those on one side
// of it, get new elements. Each of these goes on from where the one that it replaces had come.

/** Leaves out the marks around a word, so that `**bold**` and `[docs](https:` are known once they have become tags. */
const BARE_WORD = /[\p{L}\p{N}](?:[.,:'’]?[\p{L}\p{N}\p{M}])*/u;

/** A letter goes by its whole word. */
function wordOf(piece: Element): string {
  const text = (piece.closest(`[${WORD}]`)?.firstElementChild ?? piece).textContent;
  return BARE_WORD.exec(text)?.[0] ?? text;
}

/** For each index in `after`, that of the same word in `before`. The last word may have grown, as in a stream. */
function pairWords(before: string[], after: string[]): Map<number, number> {
  const pairs = pairUp(before, after);
  let fresh = Math.max(-1, ...pairs.keys()) + 1;
  let old = (pairs.get(fresh - 1) ?? -1) + 1;
  while (/\p{L}$/u.test(before[old] ?? '') && after[fresh]?.startsWith(before[old]!))
    pairs.set(fresh++, old++);
  return pairs;
}

/** For the new pieces that show a word which the text had already, the removed piece that showed it. */
function replacedBy<Piece extends Element>(before: Piece[], after: Piece[]): Map<Piece, Piece> {
  const predecessors = new Map<Piece, Piece>();
  const indexAfter = new Map(after.map((piece, index) => [piece, index]));
  if (before.every((piece) => indexAfter.has(piece))) return predecessors;

  const existing = new Set(before);
  const pairs = pairWords(before.map(wordOf), after.map(wordOf));
  const pairedWith = (index: number): Piece | undefined => before[pairs.get(index) ?? -1];
  after.forEach((piece, index) => {
    // Of a child with no text, such as a picture, only its key tells whether it is the same.
    if (existing.has(piece) || !piece.textContent) return;
    let old = pairedWith(index);
    // React has kept that element for another word that reads alike, so this one takes the place of the other.
    while (old && indexAfter.has(old)) old = pairedWith(indexAfter.get(old)!);
    if (old) predecessors.set(piece, old);
  });
  return predecessors;
}

/** The letter before this one, if they are in a number. */
function digitBefore(piece: Element): Element | null | undefined {
  const place = piece.parentElement!;
  if (/\p{Nd}/u.test(place.getAttribute(UP_TO) ?? '')) return place.previousElementSibling?.firstElementChild;
}

/**
 * For the new pieces that are not to enter, the piece whose state each takes: the one that it replaces, or for a digit
 * that a number gains, the last that the number had. Otherwise 99 would turn into 10 for a while.
 */
export function predecessorsOf<Piece extends Element>(before: Piece[], after: Piece[]): Map<Piece, Piece> {
  const predecessors = replacedBy(before, after);
  const fresh = new Set<unknown>(after);
  for (const piece of before) fresh.delete(piece);
  for (const piece of after.filter((each) => fresh.has(each))) {
    let digit = digitBefore(piece);
    while (digit && fresh.has(digit)) digit = digitBefore(digit);
    if (digit && !predecessors.has(piece)) predecessors.set(piece, digit as Piece);
  }
  return predecessors;
}
