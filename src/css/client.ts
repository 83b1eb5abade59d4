import { createElement, forwardRef, Fragment, useCallback, useRef } from 'react';
import type { ElementType, ForwardedRef, ReactElement, ReactNode, RefObject } from 'react';
import type { Host } from '../dom/elements.js';
import { useHost } from '../react/host.js';
import { pinWith } from '../react/pin-box.js';
import type { SparkPinProps } from '../react/pin-props.js';
import { useIsInBrowser } from '../react/use-is-in-browser.js';
import { useGuard, useWasServed } from './browser/guard.js';
import { guardPin } from './browser/pin-guard.js';
import { markupOf, type SparkProps } from './markup.js';
import { pinMarkup } from './pin-markup.js';
import { clientSheets } from './precompiled.js';

// The components for client code. `server.ts` has those for Server Components.

/** Left out on a server, where React 18 warns of its layout effect. */
const Guard = ({ args }: { args: Parameters<typeof useGuard> }): ReactNode => useGuard(...args);

/** `host` is given the way to the element. `by` is set for a text, whose children have been split. */
export function useSpark(
  tag: string,
  ref: ForwardedRef<unknown>,
  host: RefObject<Host>,
  written: SparkProps,
  by?: string,
): ReactElement {
  const { type, props, styles, task } = markupOf(clientSheets, tag as ElementType, written, by);
  const onHost = useCallback((found: Host) => void (host.current = found), [host]);
  const element = useHost(type, props, ref, onHost);
  const wasServed = useWasServed();
  const guard = useIsInBrowser() && createElement(Guard, { args: [host, type, props, task, wasServed] });
  return createElement(Fragment, null, styles, element, guard);
}

/** A proxy is an element without a timeline, so one component serves both. */
export function clientComponent(tag: string): object {
  const Spark = forwardRef<unknown, SparkProps>((written, ref) =>
    useSpark(tag, ref, useRef<Host>(null), written),
  );
  if (process.env.NODE_ENV !== 'production') Spark.displayName = `Spark(${tag})`;
  return Spark;
}

const PinBox = /* @__PURE__ */ pinWith(guardPin);

export function renderClientPin(written: SparkPinProps, ref: ForwardedRef<HTMLDivElement>): ReactElement {
  const [props, style] = pinMarkup(written);
  return createElement(Fragment, null, style, createElement(PinBox, { ...props, ref }));
}
