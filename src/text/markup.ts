import { cloneElement, createElement, type ReactElement, type ReactNode } from 'react';
import {
  CONTINUED,
  GAP,
  INDEX,
  JOIN,
  LETTERS_DISPLAY,
  LONG,
  MASK,
  PIECE,
  RUN,
  SPACE_AFTER,
  TEXT,
  UNSPACED,
  UP_TO,
  WHOLE,
  WORD,
} from './names.js';
import type { Part, Run, Text, Word } from './parts.js';

export interface Look {
  mask: boolean;
  /** Whether words are boxes, which a transform needs. */
  boxes: boolean;
  numbered: boolean;
}

/** A shorter word is taken to fit its line. See the rule for `LONG`. */
const LONG_WORD = 12;

const span = (props: object, ...children: ReactNode[]): ReactElement =>
  createElement('span', props, ...children);

const piece = (content: ReactNode, index: number, { numbered }: Look, props?: object): ReactElement =>
  span({ [PIECE]: '', style: numbered ? { [INDEX]: index } : undefined, ...props }, content);

const spacingOf = (word: Word, { boxes }: Look): object =>
  boxes
    ? { [UNSPACED]: word.isSpaced ? undefined : '', [SPACE_AFTER]: word.hasSpaceAfter ? '' : undefined }
    : {};

/**
 * Letters in boxes of their own would lose their kerning, be spelled out by a screen reader, and be missed by
 * find-in-page. So the word itself stays in the line, transparent, and inert letters lie over it. Each ends where the
 * word up to it ends, which the browser works out with kerning, in whatever font comes.
 */
function lettered(word: Word, letters: string[], look: Look, key?: string): ReactElement {
  const placed = letters.map((letter, at) =>
    span({ key: at, [UP_TO]: letters.slice(0, at + 1).join('') }, piece(letter, word.index + at, look)),
  );
  return span(
    // A translation would change the word and not its letters.
    { key: key && `letters ${key}`, [WORD]: '', ...(look.mask && { [MASK]: '' }), translate: 'no' },
    span(spacingOf(word, look), word.content),
    // React 18 drops `inert: true`, and React 19 drops `inert: ''`.
    span({ inert: 'inert', 'aria-hidden': true, style: { display: `var(${LETTERS_DISPLAY},none)` } }, placed),
  );
}

function boxOf(word: Word, look: Look, key?: string): ReactElement {
  const { content, index, letters } = word;
  const { mask } = look;
  if (letters) return lettered(word, letters, look, key);
  const long = look.boxes && typeof content === 'string' && content.length >= LONG_WORD && { [LONG]: '' };
  const box = piece(content, index, look, { key: mask ? undefined : key, ...spacingOf(word, look), ...long });
  return mask ? span({ key: key && `mask ${key}`, [MASK]: '', ...long }, box) : box;
}

const joinsOf = ({ joinsPrevious, joinsNext }: Word, { boxes }: Look): string | undefined =>
  (boxes && [joinsPrevious && 'before', joinsNext && 'after'].filter(Boolean).join(' ')) || undefined;

/**
 * A browser's translation replaces text nodes, and React throws when it next removes one, or inserts before one. So even
 * a space is the only child of a span, whose text React sets without looking at what is there.
 */
function renderToken(token: Word | string, before: Word | string | undefined, look: Look): ReactElement {
  if (typeof token === 'string') return span({ key: `after ${(before as Word).key}` }, token);
  const { key } = token;
  const joins = joinsOf(token, look);
  return joins ? span({ key: `join ${key}`, [JOIN]: joins }, boxOf(token, look)) : boxOf(token, look, key);
}

/** React skips an element that it has seen, so a run that is reused costs it nothing. */
const renderedRuns = /* @__PURE__ */ new WeakMap<Run, ReactElement>();

function renderRun(run: Run, before: Run | undefined, look: Look): ReactElement {
  const { key, direction, tokens, source } = run;
  if (!direction) return span({ key }, source);
  const element =
    renderedRuns.get(run) ??
    span(
      {
        key,
        [RUN]: look.boxes ? direction : undefined,
        [CONTINUED]: before?.direction === direction ? '' : undefined,
      },
      tokens.map((token, at) => renderToken(token, tokens[at - 1], look)),
    );
  renderedRuns.set(run, element);
  return element;
}

function renderText({ key, runs, source }: Text, look: Look): ReactElement {
  if (!runs.some((run) => run.direction))
    return span({ key: `gap ${key}`, [GAP]: source === ' ' ? 'single' : '' }, source);
  return span(
    { key, [TEXT]: '' },
    runs.map((run, at) => renderRun(run, runs[at - 1], look)),
  );
}

/** A child keeps its key and its wrappers while the text around it changes, and so keeps its state. */
export const render = (parts: Part[], look: Look): ReactNode[] =>
  parts.map((part) => {
    switch (part.kind) {
      case 'text':
        return renderText(part, look);
      case 'tag':
        return cloneElement(part.element, undefined, render(part.parts, look));
      case 'whole':
        return span(
          {
            key: part.element.key,
            [WHOLE]: '',
            [RUN]: look.boxes ? '' : undefined,
            [JOIN]: joinsOf(part.word, look),
          },
          boxOf(part.word, look),
        );
      case 'untouched':
        return part.node;
    }
  });
