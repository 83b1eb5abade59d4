import { cloneElement, createElement, type ReactElement, type ReactNode } from 'react';
import { INDEX, JOIN, LETTERS_DISPLAY, MASK, PIECE, RUN, UNSPACED, UP_TO, WORD } from './names.js';
import type { Part, Run, Word } from './outline.js';

export interface Look {
  mask: boolean;
  /** Whether words are boxes, which a transform needs. */
  boxes: boolean;
  numbered: boolean;
}

const span = (props: object, ...children: ReactNode[]): ReactElement =>
  createElement('span', props, ...children);

const piece = (content: ReactNode, index: number, { numbered }: Look, props?: object): ReactElement =>
  span({ [PIECE]: '', style: numbered ? { [INDEX]: index } : undefined, ...props }, content);

const spacingOf = (word: Word): object => (word.hasSpaceAfter ? {} : { [UNSPACED]: '' });

/**
 * Letters in boxes of their own would lose their kerning, be spelled out by a screen reader, and be missed by
 * find-in-page. So the word itself stays in the line, transparent, and inert letters lie over it. Each ends where the
 * word up to it ends, which the browser works out with kerning, in whatever font comes.
 */
function lettered(word: Word, letters: string[], look: Look, key?: number): ReactElement {
  const placed = letters.map((letter, at) =>
    span({ key: at, [UP_TO]: letters.slice(0, at + 1).join('') }, piece(letter, word.index + at, look)),
  );
  return span(
    // A translation would change the word and not its letters.
    { key, [WORD]: '', ...(look.mask && { [MASK]: '' }), translate: 'no' },
    span(spacingOf(word), word.content),
    // React 18 drops `inert: true`, and React 19 drops `inert: ''`.
    span({ inert: 'inert', 'aria-hidden': true, style: { display: `var(${LETTERS_DISPLAY},none)` } }, placed),
  );
}

function boxOf(word: Word, look: Look, key?: number): ReactElement {
  const { content, index, letters } = word;
  const { mask } = look;
  if (letters) return lettered(word, letters, look, key);
  const box = piece(content, index, look, { key: mask ? undefined : key, ...spacingOf(word) });
  return mask ? span({ key, [MASK]: '' }, box) : box;
}

const joinsOf = ({ joinsPrevious, joinsNext }: Word, { boxes }: Look): string | undefined =>
  (boxes && [joinsPrevious && 'before', joinsNext && 'after'].filter(Boolean).join(' ')) || undefined;

/**
 * A browser's translation replaces text nodes, and React throws when it next removes one, or writes to one that is
 * gone. So all text sits in a span whose key is all that shapes it: React replaces that span and never edits inside it.
 */
function renderRun({ direction, tokens }: Run, place: number, look: Look): ReactElement {
  const shapes = tokens.map((token) =>
    typeof token === 'string'
      ? token
      : [token.content, token.letters?.length, joinsOf(token, look)].join('|'),
  );
  const children = tokens.map((token, key) => {
    if (typeof token === 'string') return token;
    const joins = joinsOf(token, look);
    return joins ? span({ key, [JOIN]: joins }, boxOf(token, look)) : boxOf(token, look, key);
  });
  return span(
    { key: `${place} ${look.mask} ${shapes.join('')}`, [RUN]: look.boxes ? direction : undefined },
    children,
  );
}

/** A child keeps its key and its wrappers while the text around it changes, and so keeps its state. */
export const render = (parts: Part[], look: Look): ReactNode[] =>
  parts.map((part, place) => {
    switch (part.kind) {
      case 'run':
        return renderRun(part, place, look);
      case 'tag':
        return cloneElement(part.element, undefined, render(part.parts, look));
      case 'whole':
        return span(
          { key: part.element.key, [RUN]: look.boxes ? '' : undefined, [JOIN]: joinsOf(part.word, look) },
          boxOf(part.word, look),
        );
      case 'untouched':
        return part.node;
    }
  });
