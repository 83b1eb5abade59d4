import { forwardRef, type ElementType } from 'react';
import type { Config } from '../core/binding/config.js';
import type { Description } from '../core/binding/description.js';
import { pageEngine } from '../core/page-engine.js';
import { pollEvery } from '../features/polling/polling.js';
import { copyOptions } from '../timeline/copy-options.js';
import { intervalOf } from './create-config.js';
import { useHost } from './host.js';
import type { Spark, UseSparkScrollOptions } from './types.js';
import { useBinding } from './use-binding.js';
import { withTags } from './with-tags.js';

/** An instance without `SparkText`, which an app pays for only if it uses it. */
type Instance = Omit<Spark, 'SparkText'>;

/** A proxy is an element without a timeline, so one component serves both. */
function sparkComponent(config: Config, type: ElementType): object {
  const Spark = forwardRef<unknown, Description & { component?: ElementType }>((props, ref) => {
    const { timeline, spark, proxy, proxyId, callback, component, ...passed } = props;
    const { style, className } = passed;
    const { attach } = useBinding(config, { timeline, spark, proxy, proxyId, callback, style, className });
    return useHost(component ?? type, passed, ref, attach);
  });
  if (process.env.NODE_ENV !== 'production') {
    Spark.displayName = `Spark(${typeof type === 'string' ? type : (type?.displayName ?? type?.name)})`;
  }
  return Spark;
}

export function createInstance(config: Config): Instance {
  const factory = (type: ElementType): object => sparkComponent(config, type);
  const instance: Record<keyof Instance, unknown> = {
    SparkScroll: withTags(factory as (tag: string) => object),
    SparkProxy: withTags(factory as (tag: string) => object),
    sparkScrollFactory: factory,
    sparkProxyFactory: factory,
    useSparkScroll: (timeline: unknown, options: UseSparkScrollOptions = {}) => {
      const { proxy, callback } = options;
      const spark = copyOptions(options, ['proxy', 'callback']);
      return useBinding(config, { timeline, proxy, callback, spark, isFromHook: true }).attach;
    },
    invalidate: () => pageEngine().invalidate(),
    update: () => pageEngine().update(),
    enableInvalidationInterval: (ms: number = 1000) => pollEvery(pageEngine(), config, intervalOf(ms)),
    disableInvalidationInterval: () => pollEvery(pageEngine(), config, 0),
  };
  // The tags are made on demand, so no type of the implementation could show that they exist.
  return instance as Instance;
}
