import { elementIn, elementOf } from '../../dom/elements.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { windowOf } from '../measure/axis.js';
import type { Item } from './item.js';
import { enter, remove, replan } from './lifecycle.js';
import { isPlanFor, makePlan, type Matches } from './make-plan.js';
import type { Plan } from './plan.js';
import { guard, report } from './report.js';

/** The cards of a list have equal timelines, so the last few plans of a commit are tried before one is parsed. */
const RECENT_PLANS = 8;

/** `recent` gains the plan if it is a new one. */
function planFor(
  { media, features }: Engine,
  item: Item,
  element: Element,
  current: Plan | undefined,
  recent: Plan[],
): Plan {
  const { config, description, parent } = item;
  if (parent) return parent.plan;
  const matches: Matches = (query) => !!media.matches(query, windowOf(element));
  const isReusable = (plan: Plan): boolean => isPlanFor(plan, config, description, matches);
  const known = current && isReusable(current) ? current : recent.find(isReusable);
  if (known) return known;
  // A getter in the timeline, or a check of the animator's, may throw.
  const plan =
    guard({ item, element }, 'timeline', () => makePlan(config, description, matches, features.parsers)) ??
    makePlan(config, {}, matches, features.parsers);
  recent.unshift(plan);
  recent.splice(RECENT_PLANS);
  return plan;
}

/** An item's `proxyId`, or else its `proxy`. A match of a selector uses the `proxy` of the item that has the selector. */
function linkOf({ description, parent }: Item): unknown {
  if (!parent) return description.proxyId ?? description.proxy;
  return parent.sharesAnchor ? parent.item.description.proxy : undefined;
}

/** Brings the mounts in line with these items, and has those measured that are new or changed. */
export function commit(engine: Engine, frame: Frame, items: Item[]): void {
  const { mounts } = engine;
  const recent: Plan[] = [];
  const changed: Item[] = [];
  const kept: Item[] = [];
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
    const isKept = !!stays && stays.plan === plan && stays.link === link;
    if (isKept) kept.push(item);
    if (isKept || (!before && !element)) continue;

    changed.push(item);
    if (item.description.proxyId) proxyNames.add(before?.link).add(link);
    if (before && !stays) remove(engine, frame, before);
    // A new timeline can move the keys of what is inside its element.
    if (before && element) engine.changes.note();
    if (before && element && engine.observers.holdsAnchor(element)) engine.changes.measureAllLater();
    if (!element || !plan) continue;

    // This creates the features that the plan is the first to use.
    engine.features.of(plan);
    if (stays) replan(engine, frame, stays, plan, link);
    const mount = stays ?? enter(engine, item, element, plan, link);
    frame.toMeasure.add(mount);
    for (const problem of plan.source?.problems ?? []) report(mount, ...problem);
  }

  for (const name of proxyNames)
    if (typeof name === 'string') for (const mount of mounts.named(name)) frame.toMeasure.add(mount);
  if (kept.length) for (const hooks of engine.features.active) hooks.rerendered?.(kept, frame);
  if (changed.length) for (const hooks of engine.features.active) hooks.committed?.(changed, frame);
}
