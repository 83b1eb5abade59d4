import { elementOf } from '../dom/elements.js';
import type { Item } from './item.js';
import { Mount } from './mounts.js';
import type { Page } from './page.js';
import { createPlan, fits, type Plan } from './plan.js';
import { turnOff } from './remeasure.js';
import { guard, report } from './report.js';
import { warnOfMissingProxy } from './warnings.js';

/** The cards of a list have equal timelines, so the last few plans of a commit are tried before one is parsed. */
const RECENT_PLANS = 8;

function planFor(item: Item, element: Element, recent: Plan[]): Plan {
  const { config, props } = item;
  const shared = recent.find((plan) => fits(plan, config, props));
  if (shared) return shared;
  // A getter in the timeline, or a check of the animator's, may throw.
  const plan =
    guard({ item, element }, 'timeline', () => createPlan(config, props)) ?? createPlan(config, {});
  if (recent.unshift(plan) > RECENT_PLANS) recent.pop();
  return plan;
}

function findElement(item: Item): Element | undefined {
  const { host } = item;
  const found = typeof host === 'function' ? host() : host;
  if (found === undefined) report({ item }, 'ref', 'found no element. Forward the ref to one.');
  return elementOf(found);
}

/** Takes a mount from the page, and gives its element back as it was. */
function unmount(page: Page, mount: Mount): void {
  turnOff(page, mount);
  page.mounts.delete(mount);
  mount.isGone = true;
}

/** Brings the mounts in line with what React has committed for these items. Returns those to measure. */
export function commit(page: Page, items: Iterable<Item>): Mount[] {
  const { mounts } = page;
  const recent: Plan[] = [];
  const changed = new Set<Mount>();
  const proxyNames = new Set<unknown>();

  for (const item of items) {
    const element = findElement(item);
    const { proxy, proxyId } = item.props;
    const link = proxyId ?? proxy;
    const before = mounts.byItem.get(item);
    const isSameElement = before?.element === element;
    const isSamePlan = !!before && fits(before.plan, item.config, item.props);
    if (isSameElement && (!before || (isSamePlan && before.link === link))) continue;

    if (before?.isProxy) proxyNames.add(before.link);
    if (before && !isSameElement) unmount(page, before);
    if (!element) continue;

    const plan = before && isSamePlan ? before.plan : planFor(item, element, recent);
    const mount = before && isSameElement ? before : new Mount(item, element, plan);
    if (mount === before) {
      turnOff(page, mount);
      mounts.delete(mount);
    }
    mount.plan = plan;
    mount.link = link;
    mount.isProxy = proxyId != null;
    mounts.add(mount);
    changed.add(mount);
    if (mount.isProxy) proxyNames.add(link);
    for (const problem of plan.problems) report(mount, ...problem);
    if (process.env.NODE_ENV !== 'production') warnOfMissingProxy(mount, () => !!mounts.proxyOf(mount));
  }
  for (const name of proxyNames) for (const mount of mounts.named(name)) changed.add(mount);
  return [...changed];
}
