'use client';

import { createElement, Fragment, useLayoutEffect, useRef, useState } from 'react';
import type { ElementType, ReactElement, ReactNode, RefObject } from 'react';
import type { Host } from '../../dom/elements.js';
import { PinContext } from '../../react/pin-context.js';
import type * as EngineModule from '../engine/engine.js';
import { useIsInBrowser } from '../../react/use-is-in-browser.js';
import type { SelectorGroup } from './cases.js';
import { DRAWN, PLAYED } from './names.js';
import type { Handover, Task } from './task.js';
import { useNotedTask } from './tasks.js';
import { sweep, watch, watches } from './watch.js';

let loaded: typeof EngineModule | undefined;
let loading: Promise<typeof EngineModule> | undefined;

/** All that wait share one promise, so that they are handed over together. One that fails is tried again. */
const loadEngine = (): Promise<typeof EngineModule> =>
  (loading ??= import('../engine/engine.js').finally(() => (loading = undefined)));

/**
 * Loads the engine if the sheet cannot draw the element, and returns what to render beside it. The engine runs in a
 * sibling that renders nothing, so the element is never remounted.
 */
export function useGuard(
  host: RefObject<Host>,
  type: unknown,
  props: Record<string, unknown>,
  task: Task | undefined,
  wasServed: boolean,
): ReactNode {
  const [handover, setHandover] = useState<Handover>();
  useNotedTask(host, task, handover?.cause);
  const hasMounted = useRef(wasServed);
  const id = props[DRAWN];
  const isWatched = !!task && !handover;
  const isSideways = task?.spark?.axis === 'x';
  // Compared as text: a Server Component sends an equal but new array with each refresh, which would rerun the effect.
  const selectorGroups = JSON.stringify(task?.selectorGroups ?? []);

  // A layout effect, so that an engine that is already loaded takes a new element over before its first paint.
  useLayoutEffect(() => {
    // Not `elementIn`: the engine uses the rest of that module, so Next.js would send all of it to every page.
    const element = typeof host.current === 'function' ? host.current() : host.current;
    // As in the engine, a timeline that has been off starts over.
    if (!id) element?.removeAttribute(PLAYED);
    const isNew = !hasMounted.current && !loaded;
    hasMounted.current = true;
    if (!isWatched) return sweep();
    let wasShown = wasServed || !loaded;
    const undo = watch(
      element,
      {
        selectorGroups: JSON.parse(selectorGroups) as SelectorGroup[],
        async handOver(cause) {
          loaded ??= await loadEngine();
          loaded.prepare(element, watches, isSideways, () => setHandover({ cause, wasShown }));
        },
      },
      isNew,
    );
    wasShown ||= !!undo;
    return undo;
  }, [host, isWatched, isSideways, selectorGroups, wasServed, type, id]);

  return handover && loaded && createElement(loaded.Engine, { ...task, ...handover, host });
}

/** Whether the component was first rendered on a server. */
export const useWasServed = (): boolean => useState(!useIsInBrowser())[0];

interface GuardedProps {
  type: ElementType;
  props: Record<string, unknown>;
  task?: Task;
  isPin?: true;
}

/** All that a page of Server Components loads: one component, for an animated element and for a pin. */
export function Guarded({ type, props, task, isPin }: GuardedProps): ReactElement {
  const ref = useRef<Element>(null);
  const element = createElement(type, { ...props, ref });
  const engine = useGuard(ref, type, props, task, useWasServed());
  return createElement(
    isPin ? (PinContext.Provider as ElementType) : Fragment,
    isPin && { value: ref },
    element,
    engine,
  );
}
