import type { ReactNode } from 'react';
import { HOST, TEXT } from './names.js';
import type { Memory, Part, Text } from './parts.js';
import { contentsOf } from './pieces.js';
import { splitText, type Split, type SplitOptions } from './split-text.js';

/** Splits the text of one host, render after render, so that the words that remain keep their elements. */
export interface Splitter {
  /** Changes nothing that shows, so React may drop the render. */
  split(children: ReactNode, options: SplitOptions): Split;
  /** Call when a split is on the page. The next ones are compared with it. */
  commit(split: Split): void;
}

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

/** By letter, each word is there twice. */
const letteredContentOf = ({ runs }: Text): string =>
  runs
    .flatMap((run) => run.tokens)
    .map((token) =>
      typeof token === 'string' ? token : (token.content as string).repeat(token.letters ? 2 : 1),
    )
    .join('');

/**
 * A translation spreads other words over our spans, and may move or drop those. React must not edit such a text, so
 * it gets a new key. The HTML parser changes line ends, which is no sign of that.
 */
function isShownIn(host: Element, text: Text): boolean {
  const source = host.getAttribute(HOST) === 'letter' ? letteredContentOf(text) : text.source;
  if (!source.trim()) return true;
  const texts = contentsOf(host).wrappers.flatMap((wrapper) =>
    wrapper.hasAttribute(TEXT) ? wrapper.textContent : [],
  );
  return texts.includes(source) || texts.map(withoutSpaces).includes(withoutSpaces(source));
}

export function createSplitter(findHost: () => Element | null | undefined): Splitter {
  const settingsOf = new WeakMap<Split, { settings: string; nextKey: number }>();
  let last: { settings: string; nextKey: number; parts: Part[] } | undefined;

  return {
    split(children, options) {
      const { by, mask, moves, portable } = options;
      const settings = [String(by), !!mask, moves, portable].join();
      const memory: Memory = {
        nextKey: last?.nextKey ?? 0,
        mayReuseRuns: last?.settings === settings,
        isIntact(text) {
          const host = findHost();
          return !host || isShownIn(host, text);
        },
      };
      const split = splitText(children, options, memory, last?.parts);
      settingsOf.set(split, { settings, nextKey: memory.nextKey });
      return split;
    },
    commit(split) {
      last = { ...settingsOf.get(split)!, parts: split.parts };
    },
  };
}
