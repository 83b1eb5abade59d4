import { announce } from './announce.js';
import { elementOf } from '../dom/elements.js';
import { follow } from './follow.js';
import { items, type Item } from './item.js';
import { keep, sweep } from './keep.js';
import { reconcile } from './ledger.js';
import { listen } from '../dom/listen.js';
import { keepMarkers } from './markers.js';
import { measure, redraw, turnOff } from './measure.js';
import { quietly, watchMutations, writing } from './mutations.js';
import { createPlan, fits, type Plan } from './plan.js';
import { watchPrint } from './print.js';
import { guard, report } from './report.js';
import { scrollers } from './scroller.js';
import { layoutMayHaveChanged, watchLayout } from './watch-layout.js';

// One engine serves every `createSpark` instance, since the animations of one can disturb the anchors of another.

/** The items that React has rendered, attached or detached since the last flush. */
const dirty = /* @__PURE__ */ new Set<Item>();
let mustMeasure = false;

/** Has an item looked at again before the next paint. All that one commit touches share one measurement. */
export function touch(item: Item): void {
  if (!dirty.size) void Promise.resolve().then(flush);
  dirty.add(item);
}

function leaveElement(item: Item): void {
  turnOff(item);
  item.element = item.player = item.still = undefined;
  mustMeasure = true;
}

/** Lets an item go. After the last, nothing of ours is left running. */
export function release(item: Item): void {
  if (!items.delete(item)) return;
  leaveElement(item);
  touch(item);
  if (!items.size) sweep();
}

/** Brings an item in line with its host and props. `plans` holds the last few that this flush has made. */
function prepare(item: Item, plans: Plan[]): void {
  const { host, props } = item;
  if (!host) return release(item);
  const found = typeof host === 'function' ? host() : host;
  const element = elementOf(found);
  const link = props.proxyId ?? props.proxy;
  if (found === undefined) report(item, 'ref', 'found no element. Forward the ref to one.');
  if (element !== item.element || !items.has(item)) {
    leaveElement(item);
    item.element = element;
    items.add(item);
  }
  if (!item.plan || !fits(item.plan, item)) {
    item.plan = plans.find((plan) => fits(plan, item));
    if (!item.plan) {
      // A getter in the timeline, or a check of the animator's, may throw.
      item.plan = guard(item, 'timeline', () => createPlan(item)) ?? createPlan({ ...item, props: {} });
      if (plans.unshift(item.plan) > 8) plans.pop();
    }
    item.stale = mustMeasure = true;
  }
  if (link !== item.link) item.stale = mustMeasure = true;
  item.link = link;
  if (element) for (const problem of item.plan.problems) report(item, ...problem);
}

function onMutations(records: MutationRecord[]): void {
  const written = new Set(records.map(({ target, attributeName }) => attributeName && target));
  for (const item of items) if (written.has(item.element!)) reconcile(item, redraw);
  layoutMayHaveChanged();
}

/** Keeps running what the items need, and nothing else. Returns whether any key moved. */
function measureAndWatch(all: boolean): boolean {
  const ancestors = new Set<Element>();
  keep(onMutations, watchMutations);
  keep(invalidate, () => listen(window, 'resize', invalidate));
  watchPrint(invalidate);
  const moved = measure(all, ancestors, invalidate);
  for (const config of new Set([...items].map(({ config }) => config))) {
    if (config.poll) {
      keep(config.poll, ({ ms }) => {
        const timer = setInterval(invalidate, ms);
        return () => clearInterval(timer);
      });
    }
    if (config.invalidateAutomatically) watchLayout(ancestors, remeasure);
  }
  if (process.env.NODE_ENV !== 'production') keepMarkers();
  sweep();
  return moved;
}

function pass(measuring?: boolean, all: boolean = false): boolean {
  let moved = false;
  // A formula or an animator has called back into us. The running pass does the work.
  if (writing) return moved;
  quietly(() => {
    const plans: Plan[] = [];
    // A component can change its element without a render of ours.
    if (measuring) for (const item of items) if (item.host !== item.element) dirty.add(item);
    for (const item of dirty) prepare(item, plans);
    dirty.clear();
    if (items.size && (measuring || mustMeasure)) moved = measureAndWatch(all);
    mustMeasure = false;
  });
  announce();
  return moved;
}

/** Applies what React has committed. */
export function flush(): void {
  if (dirty.size) pass();
}

/** Measures the items that watch layout. */
export const remeasure = (): boolean => pass(true);

/** Measures every item, now. */
export function invalidate(): void {
  pass(true, true);
}

/** Draws the current scroll positions, now. */
export function update(): void {
  flush();
  follow(scrollers, false);
}
