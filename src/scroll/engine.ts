import { cancelTick } from '../dom/clock.js';
import { combine, listen, type Undo } from '../dom/listen.js';
import { commit } from './commit.js';
import { measureChanges, runFrame } from './frame.js';
import type { Config, Item } from './item.js';
import { lanes } from './lane.js';
import { startObservers } from './measure/observers.js';
import { watchMedia } from './media.js';
import { allMounts, mounts, mountsAround, restyleAll } from './mounts.js';
import { pushing } from './refresh/anchoring.js';
import { redraws } from './refresh/bare-page.js';
import { measureAllLater, noteChange, onChangeDue } from './refresh/changes.js';
import { noticeMutations, noticeSettled } from './refresh/notice.js';
import { remeasure } from './refresh/remeasure.js';
import { ensureRunning, stopAll, stopRunning } from './running.js';
import { ageNewcomers, forgetNewcomers } from './timing.js';

// One engine serves every `createSpark` instance, since the animations of one can disturb the anchors of another.

/** The items that React has rendered, attached or detached since the last flush. */
const dirty = /* @__PURE__ */ new Set<Item>();
/** The items whose component can change its element without a render of ours. */
const searching = /* @__PURE__ */ new Set<Item>();

const isIdle = (): boolean => !mounts.size && !searching.size;

const checkPage = (): unknown => isIdle() || runFrame(measureChanges);

function onMutations(records: MutationRecord[]): void {
  noticeMutations(records);
  for (const item of searching) if (!mounts.get(item)?.element.isConnected) markDirty(item);
}

/** A timed reveal plays while the focus is in it. */
const onFocus = (event: Event): void =>
  runFrame(() => mountsAround(event.target as Element).forEach((mount) => redraws.add(mount)));

function start(): Undo {
  onChangeDue(checkPage);
  return combine([
    startObservers({
      onMutations,
      onSettled: noticeSettled,
      // A timeline that pushes content changes sizes in every frame in which it moves, and those tell nothing.
      onSizes: () =>
        [...pushing].some((mount) => mount.item.progress.velocity) ? measureAllLater() : noteChange(),
      onWindowResize: invalidate,
    }),
    watchMedia(invalidate),
    listen(window, 'focusin focusout', onFocus),
    () => [checkPage, ageNewcomers, forgetNewcomers].forEach(cancelTick),
  ]);
}

/** Starts or stops the polling of an instance. It runs only while the instance has an element. */
export function syncInterval(config: Config): void {
  if (!config.interval || !allMounts().some((mount) => mount.item.config === config))
    return stopRunning(config);
  ensureRunning(config, () => {
    const timer = setInterval(invalidate, config.interval);
    return () => clearInterval(timer);
  });
}

/** Has an item looked at again before the next paint. All that one commit changes share one measurement. */
export function markDirty(item: Item): void {
  if (!dirty.size) void Promise.resolve().then(flush);
  dirty.add(item);
  if (typeof item.host === 'function') searching.add(item);
  else searching.delete(item);
}

/** Applies what React has committed. */
export function flush(): void {
  if (!dirty.size) return;
  ensureRunning(start, start);
  runFrame((now) => {
    const items = [...dirty];
    dirty.clear();
    remeasure(commit(items), now);
    new Set(items.map((item) => item.config)).forEach(syncInterval);
  }, true);
  if (isIdle()) stopAll();
}

/** Applies the removal of an item's element at once. */
export function flushIfRemoved(item: Item): void {
  if (!mounts.get(item)?.element.isConnected) flush();
}

/** Reads every scroller, and draws. */
function runByHand(measuresAll: boolean): void {
  flush();
  if (isIdle()) return;
  runFrame((now) => {
    for (const scroller of lanes.keys()) scroller.readPosition(now, false);
    if (!measuresAll) return measureChanges(now);
    restyleAll();
    remeasure(allMounts(), now);
  }, true);
}

/** Measures every element, now. */
export function invalidate(): void {
  searching.forEach(markDirty);
  runByHand(true);
}

/** Draws the current scroll positions, now. */
export const update = (): void => runByHand(false);
