'use client';

import { createElement, Fragment, useLayoutEffect, useRef, useState } from 'react';
import type { ElementType, ReactElement, ReactNode, RefObject } from 'react';
import type { Host } from '../../dom/elements.js';
import { PinContext } from '../../react/pin-context.js';
import type * as EngineModule from '../engine/engine.js';
import type { Drawing } from '../compile/read.js';
import type { Obstacles } from '../compile/sheet.js';
import { DRAWN } from './names.js';
import type { Cause } from './inspect.js';
import { watch, watches } from './watch.js';

/** What the engine needs in order to take an element over. */
export interface Task extends Drawing {
  /** In development builds, where the reason for needing the engine is worth telling. */
  obstacles?: Obstacles;
}

let loaded: typeof EngineModule | undefined;

/**
 * Sends for the engine if the sheet cannot draw the element, and returns what to render beside it.
 * The engine runs in a sibling that renders nothing, so the element is never remounted.
 */
export function useGuard(
  host: RefObject<Host>,
  type: unknown,
  props: Record<string, unknown>,
  task: Task | undefined,
): ReactNode {
  const [cause, setCause] = useState<Cause>();
  const id = props[DRAWN];
  const isWatched = !!task && !cause;
  const isSideways = task?.spark?.axis === 'x';

  // Once the engine is loaded, it thus takes a new element over before that is painted.
  useLayoutEffect(() => {
    if (!isWatched) return;
    // Not `elementIn`: the engine uses the rest of that module, so Next.js would send all of it to every page.
    const element = typeof host.current === 'function' ? host.current() : host.current;
    return watch(element, async (found) => {
      loaded ??= await import('../engine/engine.js');
      loaded.prepare(element, watches, isSideways, () => setCause(found));
    });
  }, [host, isWatched, isSideways, type, id]);

  return cause && loaded && createElement(loaded.Engine, { ...task, host, cause });
}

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
  const engine = useGuard(ref, type, props, task);
  return createElement(
    isPin ? (PinContext.Provider as ElementType) : Fragment,
    isPin && { value: ref },
    element,
    engine,
  );
}
