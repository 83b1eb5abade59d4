import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { eachFrame, inTask, mark } from './frames.js';
import { addCss, SCROLL_STEP } from './scene.js';

/** One way to light a text word by word, from `topCenter` to `bottomCenter`. */
export interface TextSubject {
  Text: ComponentType<{ children: string }>;
  /** A selector for the elements that it makes of the words. */
  pieces: string;
}

export const DIM = 0.2;
/** Each word starts when the one before it has come this share of its way. */
export const SHARE = 0.1;

const VOCABULARY = 'the quiet river carries every fallen leaf towards an open and distant sea'.split(' ');
/** A word's whole way is some 20px, and the libraries round their ranges differently. */
const TOLERANCE = 0.1;

/** The steps that the runner can ask of a page with one long text. */
export function createDriver({ Text, pieces }: TextSubject, count: number): object {
  addCss('body { margin: 0 } main { padding: 100vh 0 } p { margin: 0; font: 24px/32px sans-serif }');
  const main = document.body.appendChild(document.createElement('main'));
  const root = createRoot(main);
  const text = Array.from({ length: count }, (_, index) => VOCABULARY[index % VOCABULARY.length]).join(' ');
  let position = innerHeight;

  function check(): void {
    const words = main.querySelectorAll(pieces);
    if (words.length !== count) throw new Error(`The text has ${words.length} of ${count} words`);
    const { top, height } = main.querySelector('p')!.getBoundingClientRect();
    const time = ((innerHeight / 2 - top) / height) * (1 + (count - 1) * SHARE);
    words.forEach((word, index) => {
      const expected = DIM + (1 - DIM) * Math.min(1, Math.max(0, time - index * SHARE));
      const { opacity } = getComputedStyle(word);
      if (Math.abs(Number(opacity) - expected) > TOLERANCE)
        throw new Error(`At ${scrollY}px, word ${index} has opacity ${opacity}, not ${expected}`);
    });
  }

  return {
    mark,
    render: () => inTask(() => flushSync(() => root.render(<Text>{text}</Text>))),
    goToStart: () => inTask(() => scrollTo(0, position)),
    frames: (frames: number, limit: number) =>
      eachFrame(frames, limit, () => scrollTo(0, (position += SCROLL_STEP))),
    check: () => eachFrame(2).then(check),
  };
}
