import { elementIn, elementOf } from '../../dom/elements.js';
import type { Item } from './item.js';
import { isPlanFor, makePlan, type Matches } from './make-plan.js';
import type { Plan } from './plan.js';
import { guard, report } from './report.js';
import { windowOf } from '../measure/axis.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { enter, remove, replan } from './lifecycle.js';

/** The cards of a list have equal timelines, so the last few plans of a commit are tried before one is parsed. */
const RECENT_PLANS = 8;

/** `recent` gains the plan if it is a new one. */
function planFor(
  { media }: Engine,
  item: Item,
  element: Element,
  current: Plan | undefined,
  recent: Plan[],
): Plan {
  const { config, description, member } = item;
  if (member) return member.group.plan;
  const matches: Matches = (query) => !!media.matches(query, windowOf(element));
  const isReusable = (plan: Plan): boolean => isPlanFor(plan, config, description, matches);
  const known = current && isReusable(current) ? current : recent.find(isReusable);
  if (known) return known;
  // A getter in the timeline, or a check of the animator's, may throw.
  const plan =
    guard({ item, element }, 'timeline', () => makePlan(config, description, matches)) ??
    makePlan(config, {}, matches);
  recent.unshift(plan);
  recent.splice(RECENT_PLANS);
  return plan;
}

/** The name or the ref that ties an item to a proxy, or makes it one. A match goes by its host's. */
function linkOf({ description, member }: Item): unknown {
  if (!member) return description.proxyId ?? description.proxy;
  return member.group.anchorsItself ? undefined : member.parent.description.proxy;
}

/** Brings the mounts in line with these items, and has those measured that are new or changed. */
export function commit(engine: Engine, frame: Frame, items: Item[]): void {
  const { mounts } = engine;
  const recent: Plan[] = [];
  const changed: Item[] = [];
  const proxyNames = new Set<unknown>();

  for (const item of items) {
    const found = elementIn(item.host);
    if (process.env.NODE_ENV !== 'production' && found === undefined)
      report({ item }, 'ref', 'found no element. Forward the ref to one.');
    const element = elementOf(found);
    const before = mounts.of(item);
    const stays = before?.element === element ? before : undefined;
    const plan = element && planFor(engine, item, element, stays?.plan, recent);
    const link = linkOf(item);
    if (before ? stays?.plan === plan && stays && stays.link === link : !element) continue;

    changed.push(item);
    if (item.description.proxyId) proxyNames.add(before?.link).add(link);
    if (before && !stays) remove(engine, frame, before);
    // A container with a new timeline moves the keys of what it carries, as does one that replaces other parts of a transform.
    if (before && element) engine.changes.note();
    if (before && element && engine.observers.holdsAnchor(element)) engine.changes.measureAllLater();
    if (!element || !plan) continue;

    if (stays) replan(engine, frame, stays, plan, link);
    const mount = stays ?? enter(engine, item, element, plan, link);
    frame.toMeasure.add(mount);
    for (const problem of plan.source?.problems ?? []) report(mount, ...problem);
  }

  for (const name of proxyNames)
    if (typeof name === 'string') for (const mount of mounts.named(name)) frame.toMeasure.add(mount);
  if (changed.length) for (const feature of engine.features) feature.committed?.(changed, frame);
}
