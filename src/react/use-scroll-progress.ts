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
import { pageEngine } from '../core/page-engine.js';
import { HOOK_FEATURES } from '../features/hook-features.js';
import {
  createProgressStore,
  firstState,
  withValuesOf,
  type ProgressState,
  type ScrollProgress,
  type ScrollProgressOptions,
} from '../features/progress-hooks/progress-store.js';
import type { KeyDocs } from '../timeline/key-docs.js';
import type { CheckedTimeline, StateOf } from '../timeline/value-types.js';
import { PinContext } from './pin-context.js';

type Options<Timeline> = ScrollProgressOptions<Timeline & CheckedTimeline<Timeline> & KeyDocs>;

function useProgress(options: ScrollProgressOptions): ScrollProgress<ProgressState> {
  const pin = useContext(PinContext);
  const [store] = useState(() => createProgressStore(pageEngine(HOOK_FEATURES), options));
  useInsertionEffect(() => store.configure(options, pin));
  const connect = useCallback((handle: true | null) => store.setConnected(!!handle), [store]);
  // This runs when a layout effect would. React 18 warns of those on a server.
  useImperativeHandle(connect, () => true as const, []);
  useEffect(() => store.settle(), [store]);
  return store.progress;
}

/** Returns a stable object that tells how far scrolling has come. Scrolling renders nothing again. */
export function useScrollProgress<Timeline extends object | undefined = undefined>(
  options?: Options<Timeline>,
): ScrollProgress<StateOf<Timeline>> {
  return useProgress(options ?? {}) as ScrollProgress<StateOf<Timeline>>;
}

/** React asks for a snapshot again and again, and one state has to give it one and the same value. */
function selectOnce<Value>(select: (state: ProgressState) => Value): (state: ProgressState) => Value {
  let last: { state: ProgressState; value: Value } | undefined;
  return (state) => {
    if (last?.state !== state) last = { state, value: select(state) };
    return last.value;
  };
}

/** Returns `select(state)`, and renders only when that changes. On the server the state is that of position 0. */
export function useScrollValue<Value, Timeline extends object | undefined = undefined>(
  select: (state: StateOf<Timeline>) => Value,
  options?: Options<Timeline>,
): Value {
  const { get, subscribe } = useProgress(options ?? {});
  const { timeline, target } = options ?? {};
  const first = useMemo(() => firstState({ timeline, target }), [timeline, target]);
  // The store hears of a new timeline only after the render that has it.
  const selected = useMemo(
    () => selectOnce((state) => select(withValuesOf(first, state) as StateOf<Timeline>)),
    [select, first],
  );
  return useSyncExternalStore(
    subscribe,
    () => selected(get()),
    () => selected(first),
  );
}
