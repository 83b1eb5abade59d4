import { elementIn, elementOf } from '../dom/elements.js';
import { unique } from '../keyframes/values.js';
import { warnOfMissingProxy } from './development/warnings.js';
import type { Item } from './item.js';
import { Mount, mounts, mountsOn, setMounted } from './mounts.js';
import { createPlan, fits, type Plan } from './plan.js';
import { noteChange } from './refresh/changes.js';
import { turnOff } from './refresh/remeasure.js';
import { guard, report } from './report.js';

/** The cards of a list have equal timelines, so the last few plans of a commit are tried before one is parsed. */
const RECENT_PLANS = 8;

function planFor(item: Item, element: Element, recent: Plan[]): Plan {
  const shared = recent.slice(-RECENT_PLANS).find((plan) => fits(plan, item));
  if (shared) return shared;
  // A getter in the timeline, or a check of the animator's, may throw.
  const plan =
    guard({ item, element }, 'timeline', () => createPlan(item)) ?? createPlan({ ...item, props: {} });
  recent.push(plan);
  return plan;
}

/** Brings the mounts in line with what React has committed for these items. Returns those to measure. */
export function commit(items: Item[]): Mount[] {
  const recent: Plan[] = [];
  const changed: Mount[] = [];
  const proxyNames = new Set<unknown>();

  for (const item of items) {
    const found = elementIn(item.host);
    if (process.env.NODE_ENV !== 'production' && found === undefined)
      report({ item }, 'ref', 'found no element. Forward the ref to one.');
    const element = elementOf(found);
    const { proxy, proxyId } = item.props;
    const link = proxyId ?? proxy;
    const before = mounts.get(item);
    if (before) {
      if (before.element === element && before.link === link && fits(before.plan, item)) continue;
      if (proxyId) proxyNames.add(before.link);
      turnOff(before);
      setMounted(before, false);
      // A strip with a new timeline moves the keys of what it carries.
      if (element) noteChange();
    }
    if (!element) continue;

    const plan = planFor(item, element, recent);
    // The same element keeps its drawing, and so the animator's instance.
    const mount = before?.element === element ? before : new Mount(item, element, plan);
    mount.plan = plan;
    mount.link = link;
    setMounted(mount, true);
    changed.push(mount);
    if (proxyId) proxyNames.add(link);
    for (const problem of plan.problems) report(mount, ...problem);
    if (process.env.NODE_ENV !== 'production') warnOfMissingProxy(mount);
  }
  return unique([...changed, ...[...proxyNames].flatMap(mountsOn)]);
}
