'use client';

import {
  createElement,
  Fragment,
  useEffect,
  useLayoutEffect,
  useRef,
  type ElementType,
  type ReactElement,
} from 'react';
import { isInRealBrowser, together, type Watch } from '../text/watch.js';
import { watchEdits } from '../text/watch-edits.js';
import { needsLooks } from '../text/looks/needs.js';
import { useGuard, useWasServed } from './browser/guard.js';
import type { Task } from './browser/task.js';
import { warnOfLimits } from './text-limits.js';
import { watchTurns } from './text-turns.js';

interface GuardedTextProps {
  type: ElementType;
  props: Record<string, unknown>;
  task?: Task;
}

/** Only gradients, underlines and the like need `text/looks`, so it is loaded on demand. */
function watchLooksIfNeeded(host: Element): Watch {
  let watch: Watch | undefined;
  let isStopped = false;
  return {
    check() {
      if (watch || !needsLooks(host)) return;
      // If that fails the sheet goes on drawing the text, and the next commit tries again.
      import('../text/looks/watch-looks.js').then(
        ({ watchLooks }) => isStopped || (watch ??= watchLooks(host)).check(),
        (error) => console.error(error),
      );
    },
    stop() {
      isStopped = true;
      watch?.stop();
    },
  };
}

/** What `Guarded` is to the other elements of a Server Component. */
export function GuardedText({ type, props, task }: GuardedTextProps): ReactElement {
  const ref = useRef<Element>(null);
  const watch = useRef<Watch>(undefined);
  useLayoutEffect(() => {
    const host = ref.current;
    watch.current = isInRealBrowser(host)
      ? together(watchEdits(host), watchTurns(host), watchLooksIfNeeded(host))
      : undefined;
    return watch.current?.stop;
  }, [type]);
  useLayoutEffect(() => watch.current?.check());
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnOfLimits(ref.current);
  }, []);
  const element = createElement(type, { ...props, ref });
  return createElement(Fragment, null, element, useGuard(ref, type, props, task, useWasServed()));
}
