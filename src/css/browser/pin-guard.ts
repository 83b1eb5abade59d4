'use client';

import { useContext, useEffect, type RefObject } from 'react';
import type { Undo } from '../../dom/listen.js';
import { isInFixedPage, scrollContainerOf } from '../../dom/scroll-container.js';
import { PinContext } from '../../react/pin-context.js';

function cannotStick(pin: Element): boolean {
  const box = scrollContainerOf(pin);
  if (!box) return isInFixedPage(pin);
  // One with no height is not laid out yet.
  if (!box.clientHeight) return false;
  return box.scrollHeight <= box.clientHeight || getComputedStyle(box).overflowY === 'hidden';
}

/** Sends for the engine if the pin slides, or once it turns out that it cannot stick. */
export function guardPin(outer: Element, slides: boolean): Undo {
  let isWanted = true;
  let stop: Undo | undefined;
  const observer = globalThis.ResizeObserver && new ResizeObserver(check);

  function stopWatching(): void {
    observer?.disconnect();
    removeEventListener('resize', check);
  }

  async function check(): Promise<void> {
    if (!slides && !cannotStick(outer)) return;
    stopWatching();
    const { drivePin } = await import('../engine/pin.js');
    if (isWanted) stop = drivePin(outer, slides);
  }

  observer?.observe(outer);
  addEventListener('resize', check);
  return () => {
    isWanted = false;
    stopWatching();
    stop?.();
  };
}

/** Does that for the pin of a Server Component, from inside it. */
export function PinGuard({ slides }: { slides: boolean }): null {
  const outer = useContext(PinContext) as RefObject<Element>;
  useEffect(() => guardPin(outer.current, slides), [outer, slides]);
  return null;
}
