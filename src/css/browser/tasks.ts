import { useLayoutEffect, type RefObject } from 'react';
import type { Host } from '../../dom/elements.js';
import type { Task } from './task.js';
import type { Cause } from './inspect.js';

/** For the inspector: what each element was last asked to do, and why the engine does it, if it does. */
export const tasks = /* @__PURE__ */ new WeakMap<Element, { task?: Task; cause?: Cause }>();

export function useNotedTask(host: RefObject<Host>, task: Task | undefined, cause: Cause | undefined): void {
  useLayoutEffect(() => {
    const element = typeof host.current === 'function' ? host.current() : host.current;
    if (element) tasks.set(element, { task, cause });
  });
}
