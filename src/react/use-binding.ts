import { useContext, useEffect, useInsertionEffect, useRef } from 'react';
import type { Config } from '../core/binding/config.js';
import type { Description } from '../core/binding/description.js';
import type { Binding } from '../core/engine.js';
import { pageEngine } from '../core/page-engine.js';
import type { Host } from '../dom/elements.js';
import { ELEMENT_FEATURES } from '../features/element-features.js';
import { awaitingEffects } from '../features/route-change-guard/awaiting-effects.js';
import { PinContext } from './pin-context.js';
import { useHydrationWarning } from './use-hydration-warning.js';

type Attach = (host: Host) => void;

interface Connection {
  binding: Binding;
  attach: Attach;
  /** The body of an effect: applies the commit, and returns the cleanup that applies an unmount. */
  flushEffect: () => () => void;
}

// Made outside the hook, so that these closures do not keep the first render's props alive.
function connect(config: Config): Connection {
  const engine = pageEngine(ELEMENT_FEATURES);
  const binding = engine.bind(config, null, {});
  awaitingEffects.add(binding.item);
  return {
    binding,
    attach: (host) => binding.attach(host),
    flushEffect() {
      awaitingEffects.delete(binding.item);
      engine.flush();
      // The removal of an element is applied at once.
      return () => void (engine.mounts.of(binding.item)?.element.isConnected || engine.flush());
    },
  };
}

/**
 * Ties a component to the engine, and returns the same connection in every render. Its `attach` takes the element.
 * Nothing is torn down until a commit is over, so StrictMode and inline refs, which detach and attach, cost nothing.
 */
export function useBinding(config: Config, description: Description): Connection {
  const pin = useContext(PinContext);
  const connection = (useRef<Connection>(undefined).current ??= connect(config));
  const { binding, flushEffect } = connection;

  // Insertion effects run once per commit even in StrictMode, and the server ignores them without a warning.
  useInsertionEffect(() => binding.update(pin ? { ...description, pin } : description));
  // A microtask applies the change before paint. The effect comes sooner under `act` and `flushSync`.
  useEffect(flushEffect);
  useHydrationWarning(binding.item);
  return connection;
}
