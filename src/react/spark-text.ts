import { forwardRef, useCallback, useEffect, useRef, type ElementType, type ReactNode } from 'react';
import { elementIn, type Host } from '../dom/elements.js';
import type { Config } from '../core/binding/config.js';
import type { Description } from '../core/binding/description.js';
import { report, warn } from '../core/binding/report.js';
import { pageEngine } from '../core/page-engine.js';
import { finishedPieces } from '../features/selectors/finished-pieces.js';
import type { Finder } from '../features/selectors/groups.js';
import { withoutStagger } from '../text/content.js';
import { limitsOf } from '../text/looks/limits.js';
import { watchLooks } from '../text/looks/watch-looks.js';
import { needsBoxes } from '../text/needs-boxes.js';
import { lineNumbersOf, piecesOf } from '../text/pieces.js';
import { predecessorsOf } from '../text/predecessors.js';
import { addSheet } from '../text/sheet.js';
import type { SplitOptions } from '../text/split-text.js';
import { watchEdits } from '../text/watch-edits.js';
import { isInRealBrowser, together, type Watch } from '../text/watch.js';
import { useHost } from './host.js';
import type { Spark } from './types.js';
import { useBinding } from './use-binding.js';
import { useIsInBrowser } from './use-is-in-browser.js';
import { useSplit, useWatch } from './use-split.js';
import { withTags } from './with-tags.js';

interface TextProps extends Description, Pick<SplitOptions, 'by' | 'mask' | 'nonce'> {
  component?: ElementType;
  children?: ReactNode;
  dangerouslySetInnerHTML?: { __html: unknown };
}

const SINGLY: Finder = { find: piecesOf, predecessors: predecessorsOf };
const BY_LINE: Finder = {
  find: piecesOf,
  predecessors: predecessorsOf,
  rows: (pieces) => lineNumbersOf(pieces as HTMLElement[]),
};

const TEXT_FEATURES = [finishedPieces];

/** Readies the engine for a text, and returns the way to find its pieces. */
export function piecesBy(by: string | undefined): Finder {
  pageEngine(TEXT_FEATURES);
  return by === 'line' ? BY_LINE : SINGLY;
}

const watchText = (host: Element): Watch => together(watchEdits(host), watchLooks(host));

function textComponent(config: Config, tag: string): object {
  const Text = forwardRef<unknown, TextProps>((props, ref) => {
    const { by, mask, nonce, children, timeline, spark, proxy, callback, component, ...passed } = props;
    const type = component ?? (tag as ElementType);
    const html = passed.dangerouslySetInnerHTML?.__html;
    const portable = !useIsInBrowser();
    const moves = needsBoxes(timeline);
    const hostRef = useRef<Host>(null);
    const split = useSplit(hostRef, children, {
      by,
      mask,
      moves,
      portable,
      numbered: false,
      nonce,
      type,
      html,
    });
    const { binding, attach } = useBinding(config, {
      timeline: split.isWhole ? withoutStagger(timeline) : timeline,
      spark,
      proxy,
      callback,
      pieces: split.isWhole ? undefined : piecesBy(by),
    });

    // After the binding, so that it sees the first picture.
    useWatch(hostRef, watchText);

    useEffect(() => {
      const { item } = binding;
      for (const { key, problem } of split.problems)
        report({ item, element: elementIn(item.host) ?? undefined }, key, problem);
    }, [binding, split]);

    useEffect(() => {
      const { item } = binding;
      const element = elementIn(item.host);
      if (process.env.NODE_ENV !== 'production' && isInRealBrowser(element))
        for (const { key, problem } of limitsOf(element)) warn({ item, element }, key, problem);
    }, [binding]);

    const onHost = useCallback(
      (host: Host) => {
        hostRef.current = host;
        const element = elementIn(host);
        if (element) addSheet(element, nonce);
        attach(host);
      },
      [attach, nonce],
    );
    return useHost(type, { ...passed, ...split.hostProps, children: split.children }, ref, onHost);
  });
  if (process.env.NODE_ENV !== 'production') Text.displayName = `SparkText(${tag})`;
  return Text;
}

/** Makes the component that splits its text, and gives each piece its timeline. */
export const createSparkText = (config: Config): Spark['SparkText'] =>
  withTags((tag) => textComponent(config, tag));
