import * as React from 'react';
import type { ElementType } from 'react';
import type { Animator } from '../keyframes/animator.js';
import { invalidate, syncInterval, update } from '../scroll/engine.js';
import type { Config, Props } from '../scroll/item.js';
import { stopRunning } from '../scroll/running.js';
import { useHost } from './host.js';
import type { CreateSpark, CreateSparkOptions, Spark, UseSparkScrollOptions } from './types.js';
import { useItem } from './use-item.js';
import { withTags } from './with-tags.js';

function createInstance(
  preset: Animator,
  options: CreateSparkOptions | undefined,
): Record<keyof Spark, unknown> {
  const { invalidateAutomatically = true, ...given } = options ?? {};
  const config: Config = {
    animator: given.animator ?? preset,
    formulas: given.formulas ?? {},
    actions: { ...given.actionProps, ...given.actions },
    watchesLayout: !!invalidateAutomatically,
    interval: 0,
    onError: given.onError,
    compositor: given.compositor !== false,
    defaults: given.defaults,
    debug: given.setup?.debug !== false,
  };
  const pollEvery = (ms: unknown): void => {
    config.interval = typeof ms === 'number' && ms > 0 ? ms : 0;
    stopRunning(config);
    syncInterval(config);
  };
  pollEvery(invalidateAutomatically);

  // A proxy is an element without a timeline, so one component serves both.
  const factory = (type: ElementType): object => {
    const Spark = React.forwardRef<unknown, Props & { component?: ElementType }>((props, ref) => {
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ours are named to keep them from the rest
      const { timeline, spark, proxy, proxyId, callback, component, ...passed } = props;
      return useHost(component ?? type, passed, ref, useItem(config, props));
    });
    if (process.env.NODE_ENV !== 'production') {
      Spark.displayName = `Spark(${typeof type === 'string' ? type : (type?.displayName ?? type?.name)})`;
    }
    return Spark;
  };

  return {
    SparkScroll: withTags(factory as (tag: string) => object),
    SparkProxy: withTags(factory as (tag: string) => object),
    sparkScrollFactory: factory,
    sparkProxyFactory: factory,
    useSparkScroll: (timeline: unknown, { proxy, callback, ...spark }: UseSparkScrollOptions = {}) =>
      useItem(config, { timeline, proxy, callback, spark }),
    invalidate,
    update,
    enableInvalidationInterval: (ms: number = 1000) => pollEvery(ms),
    disableInvalidationInterval: () => pollEvery(0),
  };
}

/** Makes the `createSpark` of an entry point, whose animator is `preset`. */
export const sparkWith = <Preset extends object>(preset: Animator<Preset>): CreateSpark<Preset> =>
  // The tags are made on demand, so no type of the implementation could show that they exist.
  ((options?: CreateSparkOptions) => createInstance(preset, options)) as never;
