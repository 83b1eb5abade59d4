'use client';

import {
  useCallback,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { pageEngine } from '../core/page-engine.js';
import { createStepStore, type ScrollStepOptions } from '../features/scroll-step/step-store.js';
import { STEP_FEATURES } from '../features/step-features.js';

const beforeFirst = (): number => -1;

/** Returns the index of the last match of the selector whose key `at` is passed, or -1. It renders only when that changes. */
export function useScrollStep(selector: string, options?: ScrollStepOptions): number {
  const [store] = useState(() => createStepStore(pageEngine(STEP_FEATURES)));
  useInsertionEffect(() => store.configure(selector, options ?? {}));
  const connect = useCallback((handle: true | null) => store.setConnected(!!handle), [store]);
  // This runs when a layout effect would. React 18 warns of those on a server.
  useImperativeHandle(connect, () => true as const, []);
  // A microtask measures before paint. The effect comes sooner under `act` and `flushSync`.
  useEffect(() => pageEngine().flush(), []);
  return useSyncExternalStore(store.subscribe, store.get, beforeFirst);
}
