'use client';

import {
  useCallback,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { pageEngine } from '../scroll/page-engine.js';
import {
  AT_ORIGIN,
  createProgressStore,
  type ScrollProgress,
  type ScrollProgressOptions,
} from '../scroll/progress-store.js';
import type { SparkUpdate } from '../timeline/options.js';
import { PinContext } from './pin-context.js';

/** Returns a stable object that tells how far scrolling has come. Scrolling renders nothing again. */
export function useScrollProgress(options?: ScrollProgressOptions): ScrollProgress {
  const pin = useContext(PinContext);
  const [store] = useState(() => createProgressStore(pageEngine()));
  useInsertionEffect(() => store.configure(options ?? {}, pin));
  const connect = useCallback((handle: true | null) => store.setConnected(!!handle), [store]);
  // This runs when a layout effect would. React 18 warns of those on a server.
  useImperativeHandle(connect, () => true as const, []);
  useEffect(() => store.settle(), [store]);
  return store.progress;
}

/** React asks for a snapshot again and again, and one state has to give it one and the same value. */
function selectOnce<Value>(select: (state: SparkUpdate) => Value): (state: SparkUpdate) => Value {
  let last: { state: SparkUpdate; value: Value } | undefined;
  return (state) => {
    if (last?.state !== state) last = { state, value: select(state) };
    return last.value;
  };
}

/** Returns `select(state)`, and renders only when that changes. On the server the state is that of position 0. */
export function useScrollValue<Value>(
  select: (state: SparkUpdate) => Value,
  options?: ScrollProgressOptions,
): Value {
  const { get, subscribe } = useScrollProgress(options);
  const selected = useMemo(() => selectOnce(select), [select]);
  return useSyncExternalStore(
    subscribe,
    () => selected(get()),
    () => selected(AT_ORIGIN),
  );
}
