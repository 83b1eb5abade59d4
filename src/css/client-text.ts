import { forwardRef, useEffect, useMemo, useRef, type ElementType } from 'react';
import { elementIn, type Host } from '../dom/elements.js';
import { useIsInBrowser } from '../react/use-is-in-browser.js';
import { needsBoxes } from '../text/needs-boxes.js';
import { splitText } from '../text/split-text.js';
import { useSpark } from './client.js';
import { reportProblems, textMarkup, type TextProps } from './text-markup.js';

export function clientText(tag: string): object {
  const Text = forwardRef<unknown, TextProps>((given, ref) => {
    const written = given as TextProps;
    const { by, mask, nonce, children, timeline } = written;
    const type = written.component ?? (tag as ElementType);
    const html = written.dangerouslySetInnerHTML?.__html;
    const portable = !useIsInBrowser();
    const moves = needsBoxes(timeline);
    const split = useMemo(
      () => splitText(children, { by, mask, moves, portable, nonce, type, html }),
      [children, by, mask, moves, portable, nonce, type, html],
    );
    const host = useRef<Host>(null);
    useEffect(() => reportProblems(split, elementIn(host.current) ?? undefined), [split]);
    return useSpark(tag, ref, host, ...textMarkup(written, split));
  });
  if (process.env.NODE_ENV !== 'production') Text.displayName = `SparkText(${tag})`;
  return Text;
}
