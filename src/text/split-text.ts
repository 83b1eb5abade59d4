import { createElement, Fragment, type ElementType, type ReactNode } from 'react';
import { contentOf, type Problem } from './content.js';
import { render } from './markup.js';
import { BOXES, HOST } from './names.js';
import { outlineOf } from './outline.js';
import type { Memory, Part, Reading } from './parts.js';
import { segmenterFor } from './segments.js';
import { hoistedSheet } from './sheet.js';

export const MAX_PIECES = 20_000;

const UNITS = ['word', 'letter', 'line'] as const;

export type SplitBy = (typeof UNITS)[number];

export interface SplitOptions {
  /** `'line'` makes words, which `lineNumbersOf` then groups. Default: `'word'`. */
  by?: SplitBy;
  /** Clips each piece to its line. Default: `false`. */
  mask?: boolean;
  /**
   * Pass `false` when the timeline needs no box: it has only `opacity`, colours, shadows or `filter`. Unmasked words
   * then stay inline, so that hyphenation works and Chromium's find-in-page sees phrases. Default: `true`.
   */
  moves?: boolean;
  /**
   * Pass `true` in a render that is hydrated, on the server and while hydrating, since the dictionaries of
   * `Intl.Segmenter` differ between engines. The next render replaces only the texts that a dictionary cuts otherwise.
   * A Server Component is not rendered again, and needs none. Default: `false`.
   */
  portable?: boolean;
  /** Whether each piece has its number in a custom property. Only a style sheet needs that. Default: `true`. */
  numbered?: boolean;
  /** For the style sheet, under a Content Security Policy. */
  nonce?: string;
  /** The host's tag or component. Default: `'div'`. */
  type?: ElementType;
  /** The `__html` of `dangerouslySetInnerHTML`, which is split in place of the children. */
  html?: unknown;
}

export interface Split {
  /** To render as the host's only child. */
  children: ReactNode;
  /** To spread on the host. */
  hostProps: { [HOST]?: SplitBy; [BOXES]?: ''; dangerouslySetInnerHTML?: undefined };
  /** Set when the host cannot hold pieces, and gets the timeline itself. */
  isWhole?: boolean;
  /** The number of pieces. */
  count: number;
  /** To report. `children` can be rendered all the same. */
  problems: Problem[];
  /** For the next split of the same host. */
  parts: Part[];
}

/**
 * Wraps the words or letters of React children in pieces. Tags stay where they are, and any other child is one piece.
 * It is pure and uses no hook, so a Server Component can call it. In the browser, also call `addSheet` on the host.
 * Given the parts from `before`, the words that remain keep their elements.
 */
export function splitText(
  children: ReactNode,
  options: SplitOptions = {},
  memory?: Memory,
  before?: Part[],
): Split {
  const {
    by: asked = 'word',
    mask = false,
    moves = true,
    portable = false,
    numbered = true,
    nonce,
    type = 'div',
    html,
  } = options;
  const problems: Split['problems'] = [];
  const by = UNITS.includes(asked) ? asked : 'word';
  if (by !== asked) {
    problems.push({
      key: 'by',
      problem: `is "${String(asked)}", not "word", "letter" or "line". Words are used.`,
    });
  }
  const content = contentOf(type, { children, html });
  if ('problem' in content)
    return { children, hostProps: {}, isWhole: true, count: 0, parts: [], problems: [...problems, content] };
  const boxes = moves || mask || by !== 'word';
  const hostProps = {
    [HOST]: by,
    [BOXES]: boxes ? ('' as const) : undefined,
    dangerouslySetInnerHTML: undefined,
  };

  const reading: Reading = { segmenter: segmenterFor(portable), byLetter: by === 'letter', memory, count: 0 };
  const parts = outlineOf(content.children, reading, before);
  const { count } = reading;
  if (count > MAX_PIECES) {
    const problem = `would make ${count} pieces, and the limit is ${MAX_PIECES}. The text is shown whole. Divide it among several SparkText elements.`;
    return {
      ...content,
      hostProps,
      count: 0,
      parts: [],
      problems: [...problems, { key: 'children', problem }],
    };
  }

  const pieces = render(parts, { mask, boxes, numbered });
  return {
    children: createElement(Fragment, null, pieces, hoistedSheet(nonce)),
    hostProps,
    count,
    parts,
    problems,
  };
}
