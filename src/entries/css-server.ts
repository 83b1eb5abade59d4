// The `/css` entry point as a Server Component sees it, through the `react-server` export condition.

import { serverComponent, serverText } from '../css/server.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(serverComponent);
export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags(serverText);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(serverComponent);
export { ServerPin as SparkPin } from '../css/server.js';
export { each, random, spread } from '../values/match-values.js';
export { computed, fit } from '../values/server-stand-ins.js';
export { spring } from '../values/spring.js';
