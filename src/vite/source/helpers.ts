import * as effects from '../../entries/effects.js';
import type { Imported } from './bindings.js';

type Helper = (...args: unknown[]) => unknown;

/** Our functions whose result depends on their arguments alone, by entry point. They are all that a build calls. */
const HELPERS = new Map<string, object>([['spark-scroll-react/effects', effects]]);

export function helperFor({ source, name }: Imported): Helper | undefined {
  const helpers = HELPERS.get(source) ?? {};
  return Object.hasOwn(helpers, name) ? (helpers as Record<string, Helper>)[name] : undefined;
}
