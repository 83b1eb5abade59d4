import { SparkProxy as ClientProxy, SparkScroll as ClientScroll } from '../entries/ready-made.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';
import { SPARK_PROPS, wrapClient } from './wrap-client.js';

export const sparkScrollFactory = /* @__PURE__ */ wrapClient(
  ClientScroll,
  SPARK_PROPS,
) as Spark['sparkScrollFactory'];
export const sparkProxyFactory = /* @__PURE__ */ wrapClient(
  ClientProxy,
  SPARK_PROPS,
) as Spark['sparkProxyFactory'];
export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(
  sparkScrollFactory as (tag: string) => object,
);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(
  sparkProxyFactory as (tag: string) => object,
);
