import { useEffect, useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { elementIn, type Host } from '../../dom/elements.js';
import { piecesBy } from '../../react/spark-text.js';
import { useBinding } from '../../react/use-binding.js';
import { subscribeToNothing } from '../../react/use-is-in-browser.js';
import { readyMadeConfig } from '../../ready-made/config.js';
import { addSheet } from '../../text/sheet.js';
import type { Handover, Task } from '../browser/task.js';
import { CHECKED, OFF } from '../browser/names.js';
import { explain } from './explain.js';
import { findProxy, watchProxies } from './find-proxy.js';
import { firstOptions } from './first-options.js';

export { prepare } from './prepare.js';

interface EngineProps extends Task, Handover {
  host: RefObject<Host>;
}

/** A name that no proxy of this entry point has is left to the engine, which knows those of the main entry. */
function useProxy(host: RefObject<Host>, proxy: Task['proxy']): Task['proxy'] {
  const isName = typeof proxy === 'string';
  return useSyncExternalStore(isName ? watchProxies : subscribeToNothing, () => {
    const element = elementIn(host.current);
    return (isName && element && findProxy(element, proxy)) || proxy;
  });
}

/** Draws an element with the main entry's engine, in place of its sheet. Only `import()` reaches this module. */
export function Engine({ host, cause, wasShown, obstacles, ...timelineProps }: EngineProps): null {
  const { timeline, spark, callback, by, nonce } = timelineProps;
  const [first, setFirst] = useState(() => firstOptions(elementIn(host.current), spark, wasShown));
  const proxy = useProxy(host, timelineProps.proxy);
  const pieces = by ? piecesBy(by) : undefined;
  const { attach } = useBinding(readyMadeConfig, {
    timeline,
    spark: first ?? spark,
    proxy,
    callback,
    pieces,
  });

  // `first` is only for the start, and the effect in `useBinding` has started the timeline by now.
  useEffect(() => setFirst(undefined), []);
  // In WebKit, `CHECKED` also ends the rule that suppresses the element's transitions.
  useEffect(() => void elementIn(host.current)?.toggleAttribute(CHECKED, true));

  // In one commit, so that no frame shows the element drawn by both or by neither.
  useLayoutEffect(() => {
    const element = elementIn(host.current);
    element?.toggleAttribute(OFF, true);
    if (element && by) addSheet(element, nonce);
    if (element) explain(element, cause, obstacles);
    // A finder that answers undefined makes the engine ask for a forwarded ref.
    attach(host.current ?? (() => undefined));
    return () => attach(null);
  });
  return null;
}
