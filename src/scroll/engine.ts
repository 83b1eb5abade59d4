import { isElement } from '../dom/elements.js';
import { combine, listen, type Undo } from '../dom/listen.js';
import { stopAnnouncing } from './announce.js';
import { commit } from './commit.js';
import { runFrame, type Work } from './frame.js';
import type { Config, Item } from './item.js';
import type { Lane } from './lane.js';
import { measureDue } from './measure-due.js';
import type { Placement } from './measure/locate.js';
import { startObservers } from './measure/observers.js';
import { Schedule } from './measure/schedule.js';
import { watchMedia } from './media.js';
import { Motions } from './motions.js';
import { Mounts } from './mounts.js';
import { noticeMutations, noticeSettled } from './notice.js';
import type { Page } from './page.js';
import { remeasure } from './remeasure.js';
import { stepInTime } from './step.js';

// One engine serves every `createSpark` instance, since the animations of one can disturb the anchors of another.

let running: { page: Page; stop: Undo } | undefined;
/** The items that React has rendered, attached or detached since the last flush. */
const dirty = /* @__PURE__ */ new Set<Item>();
/** The items whose component can change its element without a render of ours. */
const searching = /* @__PURE__ */ new Set<Item>();
const intervals = /* @__PURE__ */ new Map<Config, Undo>();

function run(work: (page: Page, ...frame: Parameters<Work>) => void, mayChangeLanes?: boolean): void {
  const page = running?.page;
  if (page) runFrame(page, (now, measured) => work(page, now, measured), mayChangeLanes);
}

function onScroll(lane: Lane, isNative: boolean): void {
  run((page, now, measured) => {
    lane.scroller.readPosition(isNative, now);
    measureDue(page, now, measured);
  });
}

function onCheck(): void {
  run((page, now, measured) => measureDue(page, now, measured));
}

function onTick(): void {
  run((page, now) => {
    for (const mount of page.motions.gliding) if (!page.media.isPrinting()) stepInTime(page, mount, now);
  });
}

/** A timed reveal that is still waiting plays for as long as the focus is in it. */
function onFocus(event: Event): void {
  const [target] = event.composedPath();
  const around = running && isElement(target) ? running.page.mounts.around(target) : [];
  const timed = around.filter(({ plan }) => plan.options.duration);
  if (!timed.length) return;
  run(({ motions }, _, { changed }) => {
    for (const mount of timed) {
      const isWaiting = !!mount.placement && mount.item.progress.reached <= mount.placement.start;
      if (event.type === 'focusin' && isWaiting) motions.focused.add(mount);
      else motions.focused.delete(mount);
      changed.add(mount);
    }
  });
}

function onMutations(records: MutationRecord[]): void {
  if (!running) return;
  noticeMutations(running.page, records);
  if (records.every(({ type }) => type !== 'childList')) return;
  for (const item of searching) {
    if (!running.page.mounts.byItem.get(item)?.element.isConnected) markDirty(item);
  }
}

function start(): { page: Page; stop: Undo } {
  const schedule = new Schedule(onCheck);
  const page: Page = {
    mounts: new Mounts(),
    lanes: new Map(),
    media: watchMedia(invalidate),
    motions: new Motions(onTick),
    schedule,
    observers: startObservers({
      onMutations,
      onSettled: (element) => noticeSettled(page, element),
      onSizes: () => schedule.noteSizes(),
      onWindowResize: invalidate,
    }),
    onScroll,
  };
  const stop = combine([
    listen(window, 'focusin focusout', onFocus),
    page.media.stop,
    page.observers.stop,
    () => page.motions.stop(),
    () => schedule.stop(),
    stopAnnouncing,
  ]);
  return { page, stop };
}

/** Starts, changes or stops the polling of an instance. It runs only while the instance has an element. */
export function syncInterval(config: Config): void {
  intervals.get(config)?.();
  intervals.delete(config);
  if (!config.interval || !running?.page.mounts.all().some(({ item }) => item.config === config)) return;
  const timer = setInterval(invalidate, config.interval);
  intervals.set(config, () => clearInterval(timer));
}

/** Has an item looked at again before the next paint. All that one commit changes share one measurement. */
export function markDirty(item: Item): void {
  if (!dirty.size) void Promise.resolve().then(flush);
  dirty.add(item);
}

/** Applies what React has committed. */
export function flush(): void {
  if (!dirty.size) return;
  running ??= start();
  const polling = new Set<Config>();
  run((page, now, measured) => {
    const { mounts, schedule } = page;
    const items = [...dirty];
    dirty.clear();
    for (const item of items) {
      if (typeof item.host === 'function') searching.add(item);
      else searching.delete(item);
      if (item.config.interval && !(item.host && intervals.has(item.config))) polling.add(item.config);
    }
    const changed = commit(page, items);
    remeasure(page, changed, now, measured);
    if (changed.length === mounts.byItem.size) schedule.noteAll(now);
  }, true);
  polling.forEach(syncInterval);
  // After the last element, nothing of ours is left running.
  if (!running || running.page.mounts.byItem.size || searching.size) return;
  running.stop();
  running = undefined;
}

/** Measures every element, now. */
export function invalidate(): void {
  for (const item of searching) markDirty(item);
  flush();
  run((page, now, measured) => {
    const all = page.mounts.all();
    for (const mount of all) mount.restyle = 'now';
    for (const scroller of page.lanes.keys()) scroller.readPosition(false, now);
    remeasure(page, all, now, measured);
    for (const mount of all) measured.changed.add(mount);
    page.schedule.noteAll(now);
  }, true);
}

/** Draws the current scroll positions, now. */
export function update(): void {
  flush();
  run((page, now, measured) => {
    for (const scroller of page.lanes.keys()) scroller.readPosition(false, now);
    measureDue(page, now, measured);
  });
}

/** Where an item's keys are, if it is on. */
export const placementOf = (item: Item): Placement | undefined =>
  running?.page.mounts.byItem.get(item)?.placement;
