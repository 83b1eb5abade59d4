import { useEffect, useInsertionEffect, useMemo, useState, type ReactNode, type RefObject } from 'react';
import { elementIn, type Host } from '../dom/elements.js';
import type { Split, SplitOptions } from '../text/split-text.js';
import { createSplitter } from '../text/splitter.js';
import { isInRealBrowser, type Watch } from '../text/watch.js';

/** Splits a component's children so that the words that remain from render to render keep their elements. */
export function useSplit(host: RefObject<Host>, children: ReactNode, options: SplitOptions): Split {
  const { by, mask, moves, portable, numbered, nonce, type, html } = options;
  const [splitter] = useState(() => createSplitter(() => elementIn(host.current)));
  const split = useMemo(
    () => splitter.split(children, { by, mask, moves, portable, numbered, nonce, type, html }),
    [splitter, children, by, mask, moves, portable, numbered, nonce, type, html],
  );
  useInsertionEffect(() => splitter.commit(split), [splitter, split]);
  return split;
}

/** Returns the function that keeps a watch on whatever element it is given, and on none without one. */
function follower(start: (host: Element) => Watch): (host: Element | null | undefined) => void {
  let watched: { host: Element; watch: Watch } | undefined;
  return (host) => {
    if (watched && watched.host !== host) {
      watched.watch.stop();
      watched = undefined;
    }
    if (!isInRealBrowser(host)) return;
    watched ??= { host, watch: start(host) };
    watched.watch.check();
  };
}

/** Has `start` look after the host. */
export function useWatch(host: RefObject<Host>, start: (host: Element) => Watch): void {
  const [follow] = useState(() => follower(start));
  // As a layout effect would, of which React 18 warns on a server.
  useInsertionEffect(() => void Promise.resolve().then(() => follow(elementIn(host.current))));
  useEffect(() => {
    follow(elementIn(host.current));
    return () => follow(null);
  }, [follow, host]);
}
