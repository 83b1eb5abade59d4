import { rootItemOf, type Item, type Target } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import { warn, withdraw } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { hasLayout } from '../../dom/elements.js';

/** How long, in ms, an element that a key names has to appear. */
const TIMEOUT = 1000;

export const NO_SUCH_ID = 'no element has this id, so the keys on it are left out.';

/** A browser parses `(min-width: 800)`, but it never matches. */
const LACKS_UNIT = /(width|height)\s*[:<>=]+\s*[1-9][\d.]*\s*\)/;

/** A browser turns each part of a list that it cannot parse into `not all`. */
function isInvalidQuery(query: string): boolean {
  const countNever = (list: string): number =>
    list.split(',').filter((part) => part.trim() === 'not all').length;
  return LACKS_UNIT.test(query) || countNever(window.matchMedia?.(query).media ?? '') > countNever(query);
}

export function warnOfQueries(mount: Target): void {
  const { options, source } = mount.plan;
  const problem = 'is no valid media query, so it never matches. Write one such as (min-width: 800px).';
  for (const query of source?.answers.keys() ?? [])
    if (isInvalidQuery(query)) warn(mount, `@media ${query}`, problem);
  if (options.media && isInvalidQuery(`${options.media}`))
    warn(mount, 'spark.media', `"${options.media}" ${problem}`);
}

const parentItemOf = ({ item }: Mount): Item => rootItemOf(item);

function create({ mounts, disposables }: Engine): FeatureHooks {
  /** The ids that each timeline has found. One that comes and goes is no mistake. */
  const found = new WeakMap<Item, Set<string>>();
  /** The mounts that lack one, with the time since when. */
  const lacking = new Map<Mount, number>();
  const neverFound = (mount: Mount): string[] =>
    mount.plan.ids.filter((id) => !found.get(parentItemOf(mount))?.has(id));

  function checkIds(): void {
    for (const [mount, since] of lacking) {
      if (performance.now() - since < TIMEOUT - 1) continue;
      lacking.delete(mount);
      for (const id of neverFound(mount)) warn(mount, `#${id}`, NO_SUCH_ID);
    }
    if (lacking.size) disposables.later(checkIds, TIMEOUT);
  }

  function noteFound(item: Item, id: string): void {
    if (found.get(item)?.has(id)) return;
    found.set(item, (found.get(item) ?? new Set<string>()).add(id));
    withdraw(item, ({ key }) => key === `#${id}`);
  }

  return {
    start: () => () => lacking.clear(),

    committed(items) {
      for (const item of items) {
        const mount = mounts.of(item);
        if (mount?.plan.source && item.config.debug && hasLayout()) warnOfQueries(mount);
      }
      for (const mount of lacking.keys()) if (mount.isGone) lacking.delete(mount);
    },

    afterRevert({ jobs, frame }) {
      for (const { mount, named } of jobs) {
        // A component's test seldom renders the rest of the page.
        if (!named || !mount.item.config.debug || !hasLayout()) continue;
        for (const id of named.keys()) noteFound(parentItemOf(mount), id);
        if (!neverFound(mount).length) lacking.delete(mount);
        else if (!lacking.has(mount)) lacking.set(mount, frame.now);
      }
      if (lacking.size) disposables.later(checkIds, TIMEOUT);
      else disposables.stop(checkIds);
    },
  };
}

/** For development builds: media queries that never match, and `#id` keys that never find their element. */
export const nameWarnings: Feature = {
  name: 'name-warnings',
  create,
};
