import { useEffect, useRef, useSyncExternalStore } from 'react';
import { warnOfServedEntrance } from '../features/warnings/of-hydration.js';
import type { Item } from '../core/binding/item.js';
import { pageEngine } from '../core/page-engine.js';
import { subscribeToNothing } from './use-is-in-browser.js';

function useWarning(item: Item): void {
  const wasServed = useRef(false);
  // Only hydration asks for the server's snapshot. Both are the same, so unlike `useIsInBrowser` this costs no render.
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      wasServed.current = true;
      return null;
    },
  );
  useEffect(() => {
    if (wasServed.current) warnOfServedEntrance(pageEngine(), item);
  }, [item]);
}

/** Warns, in development builds, of an entrance that blinks at hydration. Call it after the effect that draws the item. */
export const useHydrationWarning: (item: Item) => void =
  process.env.NODE_ENV !== 'production' ? useWarning : () => {};
