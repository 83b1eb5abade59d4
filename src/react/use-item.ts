import * as React from 'react';
import type { Host } from '../dom/elements.js';
import { flush, flushIfRemoved, markDirty } from '../scroll/engine.js';
import { createItem, type Config, type Item, type Props } from '../scroll/item.js';
import { PinContext } from './pin-context.js';

type Attach = (host: Host) => void;

interface Connection {
  item: Item;
  attach: Attach;
  flushAndLeave: () => () => void;
}

// Made outside the hook, so that these closures do not keep the first render's props alive.
function connect(config: Config): Connection {
  const item = createItem(config);
  return {
    item,
    attach(host) {
      item.host = host;
      markDirty(item);
    },
    flushAndLeave() {
      flush();
      return () => flushIfRemoved(item);
    },
  };
}

/**
 * Ties a component to the engine, and returns the stable function that takes its element.
 * Nothing is torn down until a commit is over, so StrictMode and inline refs, which detach and attach, cost nothing.
 */
export function useItem(config: Config, props: Props): Attach {
  const pin = React.useContext(PinContext);
  const { item, attach, flushAndLeave } = (React.useRef<Connection>(undefined).current ??= connect(config));

  // Insertion effects run once per commit even in StrictMode, and the server ignores them without a warning.
  React.useInsertionEffect(() => {
    item.props = props;
    item.pin = pin;
    markDirty(item);
  });
  // `markDirty` has a microtask do this before paint. The effect comes sooner under `act` and `flushSync`.
  React.useEffect(flushAndLeave);
  return attach;
}
