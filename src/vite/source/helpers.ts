import * as effects from '../../entries/effects.js';
import { computed } from '../../values/computed.js';
import { fit } from '../../values/fit.js';
import { each, random, spread } from '../../values/match-values.js';
import { spring } from '../../values/spring.js';
import type { Imported } from './bindings.js';

type Helper = (...args: unknown[]) => unknown;

/** `computed` and `fit` only keep a function that they are given, and do not call it. */
const VALUES = { computed, each, fit, random, spread, spring };

/** Our functions whose result depends on their arguments alone, by entry point. They are all that a build calls. */
const HELPERS = new Map<string, object>([
  ['spark-scroll-react', VALUES],
  ['spark-scroll-react/css', VALUES],
  ['spark-scroll-react/effects', effects],
]);

export function helperFor({ source, name }: Imported): Helper | undefined {
  const helpers = HELPERS.get(source) ?? {};
  return Object.hasOwn(helpers, name) ? (helpers as Record<string, Helper>)[name] : undefined;
}
