import { ownerOf, type Item } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import { reportsOf, warn, withdraw } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { hasLayout } from '../../dom/elements.js';
import { carriesSideways } from '../container-animation/carried.js';
import { groupsOf, matchOf, type Group } from '../selectors/groups.js';
import {
  NO_MATCH,
  warnOfHidden,
  warnOfInline,
  warnOfOverflow,
  warnOfPanel,
  warnOfUnreachable,
  withdrawOverflow,
} from './of-layout.js';
import { warnOfWriting } from './of-writing.js';

/** How long, in ms, a selector has to find its first match. */
const TIMEOUT = 1000;

function create({ mounts, disposables }: Engine): FeatureHooks {
  const sliding = new Set<Mount>();
  const withProxyName = new Set<Mount>();
  const withSelectors = new Set<Mount>();
  const matched = new WeakSet<Group>();

  function checkSliding(): void {
    sliding.forEach(warnOfOverflow);
    sliding.clear();
  }

  function checkProxies(): void {
    for (const mount of withProxyName) {
      const { proxy } = mount.item.description;
      if (!mount.isGone && typeof proxy === 'string' && !mounts.proxyOf(mount))
        warn(
          mount,
          'proxy',
          `no SparkProxy of this instance has the proxyId "${proxy}", so the element is its own anchor.`,
        );
    }
    withProxyName.clear();
  }

  function checkSelectors(): void {
    for (const mount of withSelectors) {
      // A host with nothing in it may be waiting for its data.
      if (mount.isGone || !mount.element.hasChildNodes() || mount.item.description.pieces) continue;
      for (const group of groupsOf(mount.plan))
        if (!matched.has(group)) warn(mount, group.selector, NO_MATCH);
    }
    withSelectors.clear();
  }

  function noteMatch(match: Item, group: Group): void {
    matched.add(group);
    withdraw(match, ({ key, problem }) => key === group.selector && problem === NO_MATCH);
  }

  return {
    start: () => () => [withProxyName, withSelectors].forEach((mounts) => mounts.clear()),

    committed(items) {
      for (const item of items) {
        const mount = mounts.of(item);
        if (!mount || !item.config.debug) continue;
        if (item.parent) noteMatch(item, matchOf(item)!.group);
        else warnOfWriting(mount);
        // A proxy or a match may come a little later, so these questions are asked when the page has had time.
        if (typeof item.description.proxy === 'string' && !mounts.proxyOf(mount)) withProxyName.add(mount);
        if (groupsOf(mount.plan).length) withSelectors.add(mount);
      }
      if (withProxyName.size) disposables.later(checkProxies, 0);
      if (withSelectors.size) disposables.later(checkSelectors, TIMEOUT);
    },

    located(job, { boxes }) {
      const { mount, placement } = job;
      if (!mount.item.config.debug || !hasLayout()) return;
      if (job.proxy) withdraw(mount.item, ({ key }) => key === 'proxy');
      // These read styles, so after the first time they are asked only if there may be a report to end.
      if (placement && (!mount.placement || reportsOf(mount.item))) warnOfInline(mount);
      withdrawOverflow(mount);
      // The rest is the same for a host and its matches.
      if (ownerOf(mount) !== mount.element) return;
      if (!placement) return warnOfHidden(job);
      warnOfUnreachable(job, placement);
      warnOfPanel(job, placement, boxes);
    },

    afterRender(frame) {
      for (const mount of frame.mounts) {
        if (!carriesSideways(mount) || !mount.item.config.debug) continue;
        // The check reads layout, so it waits until the frame has written everything.
        if (!sliding.size) void Promise.resolve().then(checkSliding);
        sliding.add(mount);
      }
    },
  };
}

/** For development builds: warns of what is valid, but probably a mistake. */
export const warnings: Feature = {
  name: 'warnings',
  create,
};
