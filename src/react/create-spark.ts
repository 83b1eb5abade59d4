import { forwardRef, type ElementType } from 'react';
import type { Animator } from '../keyframes/animator.js';
import type { Config } from '../scroll/item/config.js';
import type { Description } from '../scroll/item/description.js';
import { pageEngine } from '../scroll/page-engine.js';
import { pollEvery } from '../scroll/run/polling.js';
import { useHost } from './host.js';
import type { CreateSpark, CreateSparkOptions, Spark, UseSparkScrollOptions } from './types.js';
import { useBinding } from './use-binding.js';
import { withTags } from './with-tags.js';

const intervalOf = (ms: unknown): number => (typeof ms === 'number' && ms > 0 ? ms : 0);

function createInstance(
  preset: Animator,
  options: CreateSparkOptions | undefined,
): Record<keyof Spark, unknown> {
  const { invalidateAutomatically = true, ...given } = options ?? {};
  const config: Config = {
    draws: true,
    animator: given.animator ?? preset,
    formulas: given.formulas ?? {},
    actions: { ...given.actionProps, ...given.actions },
    watchesLayout: !!invalidateAutomatically,
    interval: intervalOf(invalidateAutomatically),
    onError: given.onError,
    compositor: given.compositor !== false,
    defaults: given.defaults,
    debug: given.setup?.debug !== false,
  };

  // A proxy is an element without a timeline, so one component serves both.
  const factory = (type: ElementType): object => {
    const Spark = forwardRef<unknown, Description & { component?: ElementType }>((props, ref) => {
      const { timeline, spark, proxy, proxyId, callback, component, ...passed } = props;
      const { style, className } = passed;
      return useHost(
        component ?? type,
        passed,
        ref,
        useBinding(config, { timeline, spark, proxy, proxyId, callback, style, className }),
      );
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
      useBinding(config, { timeline, proxy, callback, spark }),
    invalidate: () => pageEngine().invalidate(),
    update: () => pageEngine().update(),
    enableInvalidationInterval: (ms: number = 1000) => pollEvery(pageEngine(), config, intervalOf(ms)),
    disableInvalidationInterval: () => pollEvery(pageEngine(), config, 0),
  };
}

/** Makes the `createSpark` of an entry point, whose animator is `preset`. */
export const sparkWith = <Preset extends object>(preset: Animator<Preset>): CreateSpark<Preset> =>
  // The tags are made on demand, so no type of the implementation could show that they exist.
  ((options?: CreateSparkOptions) => createInstance(preset, options)) as never;
