import type { Segmenter } from './segments.js';

export type Direction = 'ltr' | 'rtl';

const LETTER = /\p{L}/u;
/** Unicode sets these ranges aside for scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Letters that join or change shape with their neighbours: the Indic scripts, Tibetan, Burmese, Khmer and Mongolian. */
const JOINING = /[\u0900-\u0dff\p{sc=Tibetan}\p{sc=Myanmar}\p{sc=Khmer}\p{sc=Mongolian}]/u;
/** Hebrew is the one common right-to-left script whose letters stand apart. Digits within it run the other way. */
const ONLY_HEBREW = /^[\p{sc=Hebrew}\p{P}]+$/u;

/** Each letter carries the text up to it, so a word's markup grows with the square of its length. */
const MAX_WORD_LENGTH = 100;

/** A word in letters never breaks, and such an address has to on a phone. */
const LONG_ADDRESS = /(:\/\/|www\.).{24}/;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** The direction of the first letter, if there is one. */
export function directionOf(text: string): Direction | undefined {
  const letter = LETTER.exec(text)?.[0];
  if (letter) return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}

/** The graphemes of a word, or undefined if it would not look the same in parts. */
export function lettersOf(word: string, direction: Direction, segmenter: Segmenter): string[] | undefined {
  const standsApart =
    direction === 'rtl' ? ONLY_HEBREW.test(word) : !RIGHT_TO_LEFT.test(word) && !JOINING.test(word);
  if (standsApart && word.length <= MAX_WORD_LENGTH && !LONG_ADDRESS.test(word))
    return segmenter.graphemes(word);
}
