import { useEffect, useLayoutEffect, useState } from 'react';
import { keep, recall } from './storage.js';

/** Where the user was in one entry of the history. */
interface Place {
  top?: number;
  /** The scroll position of each box that has an `aria-label`, by that label. */
  boxes?: Record<string, [left: number, top: number]>;
  /** The `href` of the link by which the page was left. */
  link?: string;
}

const placeIn = (entry: string): Place => JSON.parse(recall('sessionStorage', entry) ?? '{}');

const inPage = (attribute: string, value: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`main [${attribute}="${CSS.escape(value)}"]`),
];

const linkedHeading = (): HTMLElement | null => document.getElementById(location.hash.slice(1));

function restoreScroll({ top }: Place): void {
  const heading = linkedHeading();
  if (top === undefined && heading) heading.scrollIntoView();
  else scrollTo(0, top ?? 0);
}

function restoreFocus({ link }: Place): void {
  const followed = link && inPage('href', link).find((each) => each.offsetParent);
  const target = followed || linkedHeading() || document.querySelector('main');
  if (target && !followed) target.tabIndex = -1;
  target?.focus({ preventScroll: true });
}

/** Saves the place as it changes, and returns a function that stops. */
function record(entry: string): () => void {
  function save(change: (place: Place) => Place): void {
    // Once a link has been followed, any scrolling is the next page's.
    if (history.state?.name !== entry) return;
    const place = placeIn(entry);
    keep('sessionStorage', entry, JSON.stringify({ ...place, ...change(place) }));
  }
  function onScroll({ target: box }: Event): void {
    if (!(box instanceof Element)) return save(() => ({ top: scrollY }));
    const label = box.getAttribute('aria-label');
    if (label) save(({ boxes }) => ({ boxes: { ...boxes, [label]: [box.scrollLeft, box.scrollTop] } }));
  }
  function onClick({ target }: Event): void {
    const link = (target as Element).closest('a')?.getAttribute('href');
    if (link) save(() => ({ link, top: scrollY }));
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  addEventListener('scroll', onScroll, options);
  addEventListener('click', onClick, options);
  // The browser restores a document that it loads, before the first paint. Within the document, we do.
  history.scrollRestoration = 'manual';
  addEventListener('pagehide', () => (history.scrollRestoration = 'auto'), options);
  addEventListener('pageshow', () => (history.scrollRestoration = 'manual'), options);
  return () => listening.abort();
}

interface Props {
  entry: string;
  /** Whether the browser loaded this page, and not the router. */
  isFirst: boolean;
}

/**
 * Opens a page at its top or at the linked heading, or where it was left if Back, Forward or a reload leads to it.
 * Render it before the page and in the same `Suspense`, with the entry as its key.
 */
export function KeepPlace({ entry, isFirst }: Props): null {
  const [place] = useState(() => (import.meta.env.SSR ? {} : placeIn(entry)));

  useLayoutEffect(() => {
    // The browser, or the user, may have scrolled the first page before its script arrived.
    if (!isFirst || scrollY === 0) restoreScroll(place);
    return record(entry);
  }, [entry, isFirst, place]);

  // After the page's layout effects, in which a virtual list scrolls to its start.
  useEffect(() => {
    for (const [label, position] of Object.entries(place.boxes ?? {})) {
      inPage('aria-label', label)[0]?.scrollTo(...position);
    }
    if (!isFirst) restoreFocus(place);
    // A page's HTML is there before its script, so tests wait for this.
    document.documentElement.dataset.ready = entry;
  }, [entry, isFirst, place]);

  return null;
}
