import { useSyncExternalStore } from 'react';

/** For a store that never changes. */
export const subscribeToNothing = (): (() => void) => () => {};

/** False on the server and while hydrating, which have to render the same. */
export const useIsInBrowser = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
