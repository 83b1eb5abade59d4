import { useLayoutEffect } from 'react';
import { keep, recall } from './storage.js';

/** Names the present entry of the history. A link makes a new entry, which has no name yet. */
function entryName(): string {
  if (!history.state?.name) history.replaceState({ name: `scroll-${Math.random()}` }, '');
  return history.state.name;
}

/**
 * Opens a page at its top, or where it was left if Back, Forward or a reload leads to it. The browser has given that
 * up by the time a lazy page arrives, so this belongs in the same `Suspense` as the page.
 */
export function RestoreScroll(): null {
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    const name = entryName();
    scrollTo(0, Number(recall('sessionStorage', name)));

    function save(): void {
      // Once a link has been followed, any scrolling is the next page's.
      if (history.state?.name === name) keep('sessionStorage', name, String(scrollY));
    }
    addEventListener('scroll', save, { passive: true });
    return () => removeEventListener('scroll', save);
  }, []);
  return null;
}
