import type { Config } from '../../core/binding/config.js';
import type { Engine, Feature } from '../../core/engine.js';
import { unique } from '../../keyframes/values.js';

/** Starts or stops the polling of an instance. It runs only while the instance has an element. */
function syncPolling({ mounts, disposables, invalidate }: Engine, config: Config): void {
  if (!config.interval || !mounts.all().some(({ item }) => item.config === config))
    return disposables.stop(config);
  disposables.ensure(config, () => {
    const timer = setInterval(invalidate, config.interval);
    return () => clearInterval(timer);
  });
}

/** Has an instance measure every `ms`, from now. 0 stops that. */
export function pollEvery(engine: Engine, config: Config, ms: number): void {
  config.interval = ms;
  engine.disposables.stop(config);
  syncPolling(engine, config);
}

/** `invalidateAutomatically` with an interval, and `enableInvalidationInterval`. */
export const polling: Feature = {
  name: 'polling',
  create: (engine) => ({
    committed(items) {
      for (const config of unique(items.map((item) => item.config))) syncPolling(engine, config);
    },
  }),
};
