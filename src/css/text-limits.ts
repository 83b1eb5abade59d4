import { log, withComponents } from '../dom/log.js';
import { limitsOf } from '../text/looks/limits.js';
import { isInRealBrowser } from '../text/watch.js';

/** StrictMode runs effects twice. */
const warned = /* @__PURE__ */ new WeakSet<Element>();

/** For development builds. */
export function warnOfLimits(host: unknown): void {
  if (!isInRealBrowser(host) || warned.has(host)) return;
  warned.add(host);
  for (const { key, problem } of limitsOf(host))
    log('warn', withComponents(`spark-scroll: SparkText "${key}": ${problem}`, host), host);
}
