import type { ReactElement, ReactNode } from 'react';
import type { Direction } from './scripts.js';
import type { Segmenter } from './segments.js';

// The outline of a text: what `outline.ts` finds in React children, and `markup.ts` renders.

/** A word, or a child that stands in the line as one. */
export interface Word {
  key: string;
  content: string | ReactElement;
  /** Set when its pieces are its letters. */
  letters?: string[];
  /** The number of its first piece. */
  index: number;
  /** Set when it is part of a word that a tag cuts, as in `<em>this</em>,`. */
  joinsPrevious?: boolean;
  joinsNext?: boolean;
  /** Whether a space parts it from a word before it in the same text. Appending changes this for no word. */
  isSpaced?: boolean;
  /** Set on the last word before a tag or at the end of one, if a space or a break parts it from the next. */
  hasSpaceAfter?: boolean;
}

/** Words of one direction with no tag between them. The strings are spaces. */
export interface Run {
  key: string;
  /** Undefined for a lone space, which the browser places between its neighbours. */
  direction: Direction | undefined;
  tokens: (Word | string)[];
  source: string;
  /** The number of its pieces. */
  count: number;
}

/** All the text between two tags. */
export interface Text {
  kind: 'text';
  key: string;
  /** The key of the element before it. */
  follows: string | null;
  source: string;
  runs: Run[];
  /** The number of its first piece, and the direction that numbers and signs at its start go by. */
  index: number;
  direction: Direction;
}

export type Part =
  | Text
  | { kind: 'whole'; element: ReactElement; word: Word }
  | { kind: 'tag'; element: ReactElement; parts: Part[] }
  | { kind: 'untouched'; node: ReactNode };

/** What a browser knows of the render before. A Server Component has none. */
export interface Memory {
  /** The number that the next key is made of. */
  nextKey: number;
  /** False when the runs of that render were cut or rendered by other options. */
  mayReuseRuns: boolean;
  /** False when the page no longer has this text as it was rendered. */
  isIntact(text: Text): boolean;
}

/** How far the reading has come. It runs on across tags. */
export interface Reading {
  readonly segmenter: Segmenter;
  readonly byLetter: boolean;
  readonly memory?: Memory;
  count: number;
  direction?: Direction;
  last?: Word;
  /** The same, unless a space or a break has come since. */
  previous?: Word;
}
