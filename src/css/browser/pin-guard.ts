'use client';

import { useContext, useEffect, useRef, type RefObject } from 'react';
import { isInFixedPage, scrollContainerOf } from '../../dom/scroll-container.js';
import type { DrivenPin } from '../../react/pin-box.js';
import { PinContext } from '../../react/pin-context.js';
import type { PinNeeds, SparkPinProps } from '../../react/pin-props.js';

function cannotStick(pin: Element): boolean {
  const box = scrollContainerOf(pin);
  if (!box) return isInFixedPage(pin);
  // One with no height is not laid out yet.
  if (!box.clientHeight) return false;
  return box.scrollHeight <= box.clientHeight || getComputedStyle(box).overflowY === 'hidden';
}

/** Sends for the engine if the pin slides or is centred, or once it turns out that it cannot stick. */
export function guardPin(outer: Element, needs: PinNeeds): DrivenPin {
  let isWanted = true;
  let driven: DrivenPin | undefined;
  let latestSpark: SparkPinProps['spark'];
  const observer = globalThis.ResizeObserver && new ResizeObserver(check);

  function stopWatching(): void {
    observer?.disconnect();
    removeEventListener('resize', check);
  }

  async function check(): Promise<void> {
    if (!needs.slides && !needs.centers && !cannotStick(outer)) return;
    stopWatching();
    const { drivePin } = await import('../engine/pin.js');
    if (!isWanted) return;
    driven = drivePin(outer, needs);
    driven.update(latestSpark);
  }

  observer?.observe(outer);
  addEventListener('resize', check);
  return {
    update(spark) {
      latestSpark = spark;
      driven?.update(spark);
    },
    stop() {
      isWanted = false;
      stopWatching();
      driven?.stop();
    },
  };
}

/** Does that for the pin of a Server Component, from inside it. */
export function PinGuard({ slides, centers, spark }: PinNeeds & Pick<SparkPinProps, 'spark'>): null {
  const outer = useContext(PinContext) as RefObject<Element>;
  const driven = useRef<DrivenPin | null>(null);
  useEffect(() => {
    driven.current = guardPin(outer.current, { slides, centers });
    return driven.current.stop;
  }, [outer, slides, centers]);
  useEffect(() => driven.current?.update(spark));
  return null;
}
