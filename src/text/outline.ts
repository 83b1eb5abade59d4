import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { directionOf, lettersOf, type Direction } from './scripts.js';
import type { Segmenter } from './segments.js';
import { areOneWord, isSpace, tokensOf } from './words.js';

/** A word, or a child that stands in the line as one. */
export interface Word {
  content: string | ReactElement;
  /** Set when its pieces are its letters. */
  letters?: string[];
  /** The number of its first piece. */
  index: number;
  /** Set when it is part of a word that a tag cuts, as in `<em>this</em>,`. */
  joinsPrevious?: boolean;
  joinsNext?: boolean;
  hasSpaceAfter?: boolean;
}

/** Words of one direction with no tag between them. The strings are spaces. */
export interface Run {
  kind: 'run';
  /** Undefined for a lone space, which the browser places between its neighbours. */
  direction: Direction | undefined;
  tokens: (Word | string)[];
}

export type Part =
  | Run
  | { kind: 'whole'; element: ReactElement; word: Word }
  | { kind: 'tag'; element: ReactElement; parts: Part[] }
  | { kind: 'untouched'; node: ReactNode };

/** How far the reading has come. It runs on across tags. */
export interface Reading {
  readonly segmenter: Segmenter;
  readonly byLetter: boolean;
  count: number;
  direction?: Direction;
  /** The word before, unless a space or a break has come since. */
  previous?: Word;
}

const NOT_SHOWN = /^(br|wbr|style|script|template|noscript|title|meta|link)$/;
/** Tags whose children are not running text. */
const SELF_CONTAINED =
  /^(svg|math|ruby|bdo|button|select|textarea|picture|video|audio|canvas|object|iframe)$/;

/** A child that is not text breaks from its neighbours as a letter would. */
const textOf = ({ content }: Word): string => (typeof content === 'string' ? content : 'x');

function addWord(reading: Reading, content: Word['content'], letters?: string[]): Word {
  const word: Word = { content, letters, index: reading.count };
  reading.count += letters?.length ?? 1;
  return (reading.previous = word);
}

function join(before: Word | undefined, after: Word, segmenter: Segmenter): void {
  if (before && areOneWord(textOf(before), textOf(after), segmenter))
    before.joinsNext = after.joinsPrevious = true;
}

function readText(text: string, reading: Reading): Run[] {
  const { segmenter, byLetter, previous } = reading;
  const tokens = tokensOf(text, segmenter);
  const runs: Run[] = [];
  let direction = reading.direction ?? directionOf(text) ?? 'ltr';
  const add = (token: Word | string, to: Run['direction']): void => {
    const last = runs.at(-1);
    if (last && last.direction === to) last.tokens.push(token);
    else runs.push({ kind: 'run', direction: to, tokens: [token] });
  };
  tokens.forEach((token, at) => {
    if (isSpace(token)) {
      const next = tokens[at + 1];
      const isInRun = at > 0 && next && (directionOf(next) ?? direction) === direction;
      add(token, isInRun ? direction : undefined);
      if (reading.previous) reading.previous.hasSpaceAfter = true;
      reading.previous = undefined;
    } else {
      // Numbers and signs go with the word before them.
      direction = directionOf(token) ?? direction;
      add(addWord(reading, token, byLetter ? lettersOf(token, direction, segmenter) : undefined), direction);
    }
  });
  if (directionOf(text)) reading.direction = direction;
  const first = runs[0]?.tokens[0];
  if (typeof first === 'object') join(previous, first, segmenter);
  return runs;
}

function readNode(node: ReactNode, reading: Reading): Part {
  if (!isValidElement<{ children?: ReactNode }>(node)) return { kind: 'untouched', node };
  const { type, props } = node;
  if (typeof type === 'string' && NOT_SHOWN.test(type)) {
    reading.previous = undefined;
    return { kind: 'untouched', node };
  }
  const holdsText = typeof type === 'string' && !SELF_CONTAINED.test(type) && props.children !== undefined;
  if (holdsText || type === Fragment)
    return { kind: 'tag', element: node, parts: outlineOf(props.children, reading) };

  const { previous } = reading;
  const word = addWord(reading, node);
  join(previous, word, reading.segmenter);
  return { kind: 'whole', element: node, word };
}

/** `Hello {name}!` is three children and one text. */
function withTextMerged(children: ReactNode): ReactNode[] {
  const nodes: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    if (typeof child === 'object') nodes.push(child);
    else if (typeof nodes.at(-1) === 'string') nodes.push(`${nodes.pop()}${child}`);
    else nodes.push(String(child));
  }
  return nodes;
}

/** Finds the words in React children, and numbers their pieces. */
export const outlineOf = (children: ReactNode, reading: Reading): Part[] =>
  withTextMerged(children).flatMap((node) =>
    typeof node === 'string' ? readText(node, reading) : readNode(node, reading),
  );
