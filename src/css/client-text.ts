import { forwardRef, useEffect, useMemo } from 'react';
import { useIsInBrowser } from '../react/use-is-in-browser.js';
import { needsBoxes } from '../text/needs-boxes.js';
import { splitText } from '../text/split-text.js';
import { useSpark } from './client.js';
import { reportProblems, textMarkup, type TextProps } from './text-markup.js';

export function clientText(tag: string): object {
  const Text = forwardRef<unknown, TextProps>((given, ref) => {
    const written = given as TextProps;
    const { by, mask, nonce, children, timeline } = written;
    const portable = !useIsInBrowser();
    const moves = needsBoxes(timeline);
    const split = useMemo(
      () => splitText(children, { by, mask, moves, portable, nonce }),
      [children, by, mask, moves, portable, nonce],
    );
    useEffect(() => reportProblems(split), [split]);
    return useSpark(tag, ref, ...textMarkup(written, split));
  });
  if (process.env.NODE_ENV !== 'production') Text.displayName = `SparkText(${tag})`;
  return Text;
}
