import { useEffect, useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { elementIn, type Host } from '../../dom/elements.js';
import { useSparkScroll } from '../../entries/ready-made.js';
import type { Timeline } from '../../react/types.js';
import { subscribeToNothing } from '../../react/use-is-in-browser.js';
import { copyOptions } from '../../timeline/copy-options.js';
import type { Handover, Task } from '../browser/guard.js';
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
export function Engine({ host, cause, wasShown, obstacles, ...drawing }: EngineProps): null {
  const { timeline, spark, callback } = drawing;
  const [first, setFirst] = useState(() => firstOptions(elementIn(host.current), spark, wasShown));
  const proxy = useProxy(host, drawing.proxy);
  // The hook's ref also takes a function that finds the element, which is how wrapped components reach the engine.
  const attach = useSparkScroll(
    timeline as Timeline,
    Object.assign(copyOptions(first ?? spark), { callback, proxy }),
  ) as (host: Host) => void;

  // The effect of the hook has started it by now.
  useEffect(() => setFirst(undefined), []);
  // In WebKit that also gives the element its transitions back.
  useEffect(() => void elementIn(host.current)?.toggleAttribute(CHECKED, true));

  // In one commit, so that no frame shows the element drawn by both or by neither.
  useLayoutEffect(() => {
    const element = elementIn(host.current);
    element?.toggleAttribute(OFF, true);
    if (process.env.NODE_ENV !== 'production' && element && obstacles) explain(element, cause, obstacles);
    // A finder that answers undefined makes the engine ask for a forwarded ref.
    attach(host.current ?? (() => undefined));
    return () => attach(null);
  });
  return null;
}
