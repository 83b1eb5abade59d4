import { forwardRef, useEffect, useRef, type ElementType } from 'react';
import { elementIn, type Host } from '../dom/elements.js';
import { useIsInBrowser } from '../react/use-is-in-browser.js';
import { useSplit, useWatch } from '../react/use-split.js';
import { watchLooks } from '../text/looks/watch-looks.js';
import { needsBoxes } from '../text/needs-boxes.js';
import { watchEdits } from '../text/watch-edits.js';
import { together, type Watch } from '../text/watch.js';
import { useWasServed } from './browser/guard.js';
import { useSpark } from './client.js';
import { reportProblems, textMarkup, type TextProps } from './text-markup.js';
import { warnOfLimits } from './text-limits.js';
import { watchTurns } from './text-turns.js';

const watchText = (host: Element): Watch => together(watchEdits(host), watchTurns(host), watchLooks(host));

export function clientText(tag: string): object {
  const Text = forwardRef<unknown, TextProps>((given, ref) => {
    const written = given as TextProps;
    const { by, mask, nonce, children, timeline, spark } = written;
    const isInBrowser = useIsInBrowser();
    const wasServed = useWasServed();
    const host = useRef<Host>(null);
    const split = useSplit(host, children, {
      by,
      mask,
      nonce,
      moves: needsBoxes(timeline),
      // A timed timeline may have played the server's pieces before hydration. Splitting the text anew would replay
      // them.
      portable: !isInBrowser || (wasServed && !!spark?.duration),
      type: written.component ?? (tag as ElementType),
      html: written.dangerouslySetInnerHTML?.__html,
    });
    useEffect(() => reportProblems(split, elementIn(host.current) ?? undefined), [split]);
    useEffect(() => {
      if (process.env.NODE_ENV !== 'production') warnOfLimits(elementIn(host.current));
    }, []);
    useWatch(host, watchText);
    return useSpark(tag, ref, host, ...textMarkup(written, split));
  });
  if (process.env.NODE_ENV !== 'production') Text.displayName = `SparkText(${tag})`;
  return Text;
}
