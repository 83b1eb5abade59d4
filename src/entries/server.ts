// The main entry point as a Server Component sees it, through the `react-server` export condition.
// There, every export of a client module is an opaque reference, which cannot be dotted into.
// So `SparkScroll.h1` is a server component that renders the client's `<SparkScroll component="h1">`.

import { createElement, type ElementType, type ReactElement } from 'react';
import { SparkProxy as ClientProxy, SparkScroll as ClientScroll, SparkText as ClientText } from './index.js';
import { forClient } from '../react/for-client.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';

const OURS = ['timeline', 'spark', 'proxy', 'proxyId', 'callback'];
const OF_TEXT = [...OURS, 'by', 'mask', 'nonce', 'children'];

const through =
  (client: ElementType, names: string[] = OURS) =>
  (tag: ElementType) =>
  ({ component = tag, ...props }: { component?: ElementType }): ReactElement => {
    const part = (isOurs: boolean): Record<string, unknown> =>
      Object.fromEntries(Object.entries(props).filter(([name]) => names.includes(name) === isOurs));
    const [type, passed] = forClient(component, part(false));
    return createElement(client, { ...passed, ...part(true), component: type });
  };

export const sparkScrollFactory = /* @__PURE__ */ through(ClientScroll) as Spark['sparkScrollFactory'];
export const sparkProxyFactory = /* @__PURE__ */ through(ClientProxy) as Spark['sparkProxyFactory'];
export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(
  sparkScrollFactory as (tag: string) => object,
);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(
  sparkProxyFactory as (tag: string) => object,
);
export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags((tag) =>
  through(ClientText, OF_TEXT)(tag as ElementType),
);

export {
  builtinAnimator,
  createSpark,
  default,
  disableInvalidationInterval,
  enableInvalidationInterval,
  invalidate,
  SparkPin,
  update,
  useScrollProgress,
  useScrollValue,
  useSparkScroll,
} from './index.js';
export { each, random, spread } from '../values/match-values.js';
export { computed, fit } from '../values/server-stand-ins.js';
export { spring } from '../values/spring.js';
