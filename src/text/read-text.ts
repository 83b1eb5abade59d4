import type { Reading, Run, Text, Word } from './parts.js';
import { toRuns, type Token } from './runs.js';
import { directionOf, hasRightToLeft, lettersOf, type Direction } from './scripts.js';
import { areOneWord, isSpace, tokensOf } from './words.js';

/** A child that is not text breaks from its neighbours as a letter would. */
const textOf = ({ content }: Word): string => (typeof content === 'string' ? content : 'x');

export function addWord(reading: Reading, content: Word['content'], letters?: string[]): Word {
  const word: Word = { key: '', content, letters, index: reading.count };
  reading.count += letters?.length ?? 1;
  return (reading.last = reading.previous = word);
}

const areJoined = (before: Word | undefined, after: Word, { segmenter }: Reading): boolean =>
  !!before && areOneWord(textOf(before), textOf(after), segmenter);

export function join(before: Word | undefined, after: Word, reading: Reading): void {
  if (areJoined(before, after, reading)) before!.joinsNext = after.joinsPrevious = true;
}

function readTokens(source: string, reading: Reading, first: Direction, followsRun: boolean): Token[] {
  const { segmenter, byLetter } = reading;
  const texts = tokensOf(source, segmenter);
  let direction = first;
  const mayTurn = first === 'rtl' || hasRightToLeft(source);
  // Numbers and signs go with the word before them.
  const directionFor = (word: string): Direction => (mayTurn && directionOf(word)) || direction;
  return texts.map((text, at) => {
    if (isSpace(text)) {
      const next = texts[at + 1];
      const isInRun = at > 0 && next && directionFor(next) === direction;
      reading.previous = undefined;
      return { text, direction: isInRun ? direction : undefined };
    }
    direction = directionFor(text);
    const letters = byLetter ? lettersOf(text, direction, segmenter) : undefined;
    const isSpaced = at === 0 ? followsRun : at > 1 && !reading.previous;
    const word = addWord(reading, text, letters);
    word.isSpaced = isSpaced;
    return { text, direction, word };
  });
}

/** The runs at the start of a text that need no reading, since they and the run after them begin as they did. */
function unchangedRuns(source: string, before: Text, reading: Reading): Run[] {
  const first = before.runs[0]?.tokens[0];
  if (typeof first === 'object' && !!first.joinsPrevious !== areJoined(reading.previous, first, reading))
    return [];
  let count = 0;
  let offset = 0;
  for (const [index, run] of before.runs.entries()) {
    const [token] = run.tokens;
    const start = typeof token === 'object' ? textOf(token) : '';
    // The space at the end of a run belongs there only while a word of the same direction follows.
    const followsSpace = index > 0 && typeof before.runs[index - 1]!.tokens.at(-1) === 'string';
    if (followsSpace && directionOf(start) && source.startsWith(start, offset)) count = index;
    if (source.slice(offset, offset + run.source.length) !== run.source) break;
    offset += run.source.length;
  }
  return before.runs.slice(0, count);
}

/** Cuts a text into runs of words. `before` is the same text in the last render, whose words keep their keys. */
export function readText(
  source: string,
  before: Text | undefined,
  reading: Reading,
): Omit<Text, 'key' | 'follows'> {
  const { previous, last, memory, count: index } = reading;
  const ownDirection = directionOf(source);
  const direction = reading.direction ?? ownDirection ?? 'ltr';
  const mayReuse = memory?.mayReuseRuns && before?.index === index && before.direction === direction;
  const reused = mayReuse ? unchangedRuns(source, before, reading) : [];

  let offset = 0;
  for (const run of reused) {
    offset += run.source.length;
    reading.count += run.count;
  }
  const tokens = readTokens(source.slice(offset), reading, direction, reused.length > 0);
  const changed = before?.runs.slice(reused.length) ?? [];
  const isAppended = !!before && source.slice(0, before.source.length) === before.source;
  const runs = [...reused, ...toRuns(tokens, changed, isAppended, memory)];

  if (ownDirection) reading.direction = (runs.at(-1)!.direction ?? runs.at(-2)?.direction) as Direction;
  const first = runs[0]?.tokens[0];
  if (typeof first === 'object') join(previous, first, reading);
  if (last && reading.count > index && (!previous || typeof first === 'string')) last.hasSpaceAfter = true;
  return { kind: 'text', source, runs, index, direction };
}
