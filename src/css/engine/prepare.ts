import { selfAndAncestors } from '../../dom/elements.js';
import { isDrawn } from '../../dom/sheet-markup.js';
import { playbackStateOf, targetOf } from '../browser/animations.js';
import type { Watch } from '../browser/cases.js';
import { DRAWN, PIN, PLAYED, sentinelName, TIMED } from '../browser/names.js';
import { skipStaggerGaps } from './skip-stagger-gaps.js';
import { listedAnimations } from './listing.js';

export type Watches = Map<Element, Watch>;

const moves = ({ effect }: Animation): boolean =>
  (effect as KeyframeEffect).getKeyframes().some((keyframe) => 'transform' in keyframe || 'left' in keyframe);

/** Whether a sheet moves it, or would if it were not at rest. */
function isMoved(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    isDrawn(style) &&
    (style.animationName.includes(sentinelName('transform', '')) || element.getAnimations().some(moves))
  );
}

/**
 * Hands over the ancestors that a sheet moves too. The engine can take only its own transforms off for measuring, and
 * finds a horizontally moving row only among its own timelines.
 */
function bringAncestors(element: Element, watches: Watches, isSideways: boolean): void {
  const anchor = (!isSideways && element.closest(`[${PIN}]`)) || element;
  // A match is moved by the sheet of a host further out.
  let isMovedInside = false;
  for (const ancestor of selfAndAncestors(anchor).slice(1)) {
    const watch = watches.get(ancestor);
    if (!watch) isMovedInside ||= isMoved(ancestor);
    else if (isMoved(ancestor) || (isMovedInside && watch.selectorGroups.length))
      watch.handOver('descendant');
  }
}

/** Only the engine can settle which of two timelines wins a property, so it needs both. */
function bringMatches({ targets = new Set() }: Watch, host: Element, watches: Watches): void {
  for (const target of targets) if (target !== host) watches.get(target)?.handOver('matches');
}

/** What the element's sheet is playing by the clock, on it and on its matches. */
function playing(element: Element, watches: Watches): Animation[] {
  if (!element.hasAttribute(DRAWN)) return [];
  const isOwn = (target: Element): boolean =>
    (element.contains(target) && target.closest(`[${DRAWN}]`) === element) ||
    !!watches.get(element)?.targets?.has(target);
  const timed = listedAnimations().filter(
    (animation) => animation.animationName.startsWith(TIMED) && isOwn(targetOf(animation)),
  );
  // An animation with no start time waits either for its first frame or for the host's trigger. `playState` tells which
  // but is costly, so it is read from one.
  const areStarting = timed.findLast(({ startTime }) => startTime === null)?.playState === 'running';
  return timed.filter((animation) =>
    animation.startTime === null ? areStarting : playbackStateOf(animation).isRunning,
  );
}

/**
 * The `finished` promises that have been waited for. Firefox rounds times, so a finished animation can seem to have time
 * left. Waiting for it again would be an endless loop of microtasks, which freezes the page.
 */
const awaited = new WeakSet<Promise<Animation>>();

/**
 * Calls `takeOver` as soon as the engine can replace the sheet with no visible jump, which is not while a timed
 * animation plays.
 */
export function prepare(
  element: Element | null | undefined,
  watches: Watches,
  isSideways: boolean,
  takeOver: () => void,
): void {
  if (!element) return takeOver();
  const watch = watches.get(element);
  const running = playing(element, watches).filter(({ finished }) => !awaited.has(finished));
  if (running.length) {
    const wait = Math.max(
      0,
      ...(watch?.selectorGroups ?? []).map((selectorGroup) => selectorGroup.wait ?? 0),
    );
    const stopSkipping = wait ? skipStaggerGaps(element, running, wait) : undefined;
    const ends = running.map(({ finished }) => finished);
    return void Promise.allSettled(ends).then(() => {
      for (const end of ends) awaited.add(end);
      stopSkipping?.();
      // A new sheet may have restarted the marker animation, so the engine learns from `PLAYED` that it has ended.
      const hasEnded = (animation: Animation): boolean => {
        const { startTime, isRunning, playbackRate } = playbackStateOf(animation);
        return startTime !== null && playbackRate > 0 && (!isRunning || animation.playState === 'finished');
      };
      if (running.every(hasEnded)) element.toggleAttribute(PLAYED, true);
      prepare(element, watches, isSideways, takeOver);
    });
  }
  // Ancestors that mount with it are watched only after it.
  queueMicrotask(() => {
    bringAncestors(element, watches, isSideways);
    if (watch) bringMatches(watch, element, watches);
  });
  takeOver();
}
