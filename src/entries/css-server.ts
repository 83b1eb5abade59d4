// The `/css` entry point as a Server Component sees it, through the `react-server` export condition.
// It only re-exports, for the reason that server.ts gives.

export { SparkPin } from '../css/server-pin.js';
export { SparkText } from '../css/server-text.js';
export { SparkProxy, SparkScroll } from '../css/server.js';
export { each, random, spread } from '../values/match-values.js';
export { computed, fit } from '../values/server-stand-ins.js';
export { spring } from '../values/spring.js';
