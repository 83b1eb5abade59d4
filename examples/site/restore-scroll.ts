import { useLayoutEffect } from 'react';

const KEY = 'scroll-position';

/**
 * Goes back to where the page was before a reload. The browser has given that up by the time a lazy page
 * arrives, so this belongs in the same `Suspense` as the page.
 */
export function RestoreScroll(): null {
  useLayoutEffect(() => {
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const saved = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    if (saved && navigation?.type === 'reload') scrollTo(0, Number(saved));

    const save = (): void => sessionStorage.setItem(KEY, String(scrollY));
    addEventListener('pagehide', save);
    return () => removeEventListener('pagehide', save);
  }, []);
  return null;
}
