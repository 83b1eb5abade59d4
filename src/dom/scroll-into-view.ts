import type { Undo } from './listen.js';

type Listener = (element: Element, options: ScrollIntoViewOptions) => void;

const listeners = new Set<Listener>();
let unwrap: Undo | undefined;

function wrap(): Undo {
  const { prototype } = Element;
  const wrapped = prototype.scrollIntoView;
  let isActive = true;
  function scrollIntoView(this: Element, ...parameters: Parameters<Element['scrollIntoView']>): void {
    const result = wrapped.apply(this, parameters);
    const [options] = parameters;
    if (isActive)
      for (const listener of listeners) listener(this, (typeof options === 'object' && options) || {});
    return result;
  }
  prototype.scrollIntoView = scrollIntoView;
  return () => {
    isActive = false;
    // If others have wrapped ours since, it stays in their chain, and only passes calls on.
    if (prototype.scrollIntoView === scrollIntoView) prototype.scrollIntoView = wrapped;
  };
}

/**
 * Calls the listener after each `element.scrollIntoView()`. No event tells of such a call, so the method is wrapped
 * for as long as anyone listens.
 */
export function listenToScrollIntoView(listener: Listener): Undo {
  listeners.add(listener);
  unwrap ??= wrap();
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    unwrap?.();
    unwrap = undefined;
  };
}
