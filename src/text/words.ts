import type { Segmenter } from './segments.js';

/** The spaces at which a line may break. A no-break space is part of its word. */
const SPACES = /([ \t\n\r\f\u2000-\u2006\u2008-\u200b\u3000]+)/;
/** Scripts that put no spaces between words, and their punctuation. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001-\u303f\u30fb\u30fc\uff01-\uff60]/u;
const MAY_NOT_END_LINE = /[\p{Ps}\p{Pi}\p{Sc}\u00a0]$/u;
const MAY_NOT_START_LINE =
  /^(?![\p{Ps}\p{Pi}])[\p{P}\p{M}\u00a0ーぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ々ゝゞヽヾๆฯ]/u;
/** What a line may break after: a hyphen between words, the end of a word before a long dash, and a dash before a word. */
const BEFORE_BREAK = /[\p{L}\p{N}]\p{M}*(?:[-‐](?=\p{L})|(?=—))|[–—](?=[\p{L}\p{N}])/gu;

/** A hyphen, or anything from Thai upwards. Most words have neither, and need no closer look. */
const MAY_BREAK_WITHIN = /[-\u0e00-\uffff]/;

export const isSpace = (token: string): boolean => SPACES.test(token);

const mayBreak = (before: string, after: string): boolean =>
  UNSPACED.test(before.slice(-2) + after.slice(0, 2)) &&
  !MAY_NOT_END_LINE.test(before.slice(-1)) &&
  !MAY_NOT_START_LINE.test(after);

function unspacedWords(text: string, segmenter: Segmenter): string[] {
  const words: string[] = [];
  let previous = '';
  for (const segment of segmenter.words(text)) {
    if (!previous || mayBreak(previous, segment)) words.push(segment);
    else words[words.length - 1] += segment;
    previous = segment;
  }
  return words;
}

/**
 * Cuts text into words and the spaces between them. A line can break between any two boxes and never inside one, so
 * the cuts are where plain text may break: punctuation stays with its word, and "well-known" is two.
 */
export function tokensOf(text: string, segmenter: Segmenter): string[] {
  const parts = text.split(SPACES).filter(Boolean);
  if (!MAY_BREAK_WITHIN.test(text)) return parts;
  return parts.flatMap((part) => {
    if (!MAY_BREAK_WITHIN.test(part) || isSpace(part)) return part;
    if (UNSPACED.test(part)) return unspacedWords(part, segmenter);
    return part.replace(BEFORE_BREAK, '$&\n').split('\n');
  });
}

/** Whether two tokens, with only a tag between them, are parts of one word. */
export function areOneWord(before: string, after: string, segmenter: Segmenter): boolean {
  let end = 0;
  return tokensOf(before + after, segmenter).every(
    (token) => (end += token.length) !== before.length && !isSpace(token),
  );
}
