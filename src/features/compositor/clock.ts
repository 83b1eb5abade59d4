import type { PlacedMount } from '../../core/binding/mount.js';
import { scrollDriver } from '../../core/binding/scroll-driver.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { CHUNK, chunkAt } from '../../core/progress/keys.js';
import type { Tween } from '../../core/progress/tween.js';
import type { ElementRenderer } from '../../core/render/element-renderer.js';

/** What native animations follow. */
export type Clock = Scroller | Tween;

/**
 * An element gets native animations only within this many px of its range. They cost as much while they wait as while
 * they move.
 */
const LEAD = 200;

/** How far, in ms, the document's clock may be from ours for a timed timeline to be handed to it. */
const MAX_LAG = 250;

export const isTween = (clock: Clock): clock is Tween => 'pace' in clock;

/** Tests often fake `performance.now()`, and cannot fake the browser's animations. An event's time is always real. */
export const isClockReal = (): boolean => Math.abs(new Event('').timeStamp - performance.now()) < 100;

export const documentTime = (): number =>
  (document.timeline.currentTime as number | null) ?? performance.now();

/** DevTools can slow the document's clock, which then stays behind. It also stands still through a long task. */
const isDocumentOnTime = (): boolean => Math.abs(performance.now() - documentTime()) < MAX_LAG;

/** The browser's timeline stops where there is nothing to scroll, as on a locked page, and lags behind `update()`. */
export const hasTimeline = ({ isNative, isFrozen, maxScroll }: Scroller): boolean =>
  isNative && !isFrozen && maxScroll > 0;

/** What the browser could follow to draw a mount. */
export function clockOf(mount: PlacedMount, renderer: ElementRenderer): Clock | undefined {
  const { config, progress } = mount.item;
  if (!config.compositor || renderer.players.length > 1 || !renderer.own || renderer.own.hasAnimation) return;
  if (progress.tween?.isLinear)
    return renderer.delegate?.time || isDocumentOnTime() ? progress.tween : undefined;
  const { scroller, start, end } = mount.placement;
  // The first paint needs no native animation, and many pages are never scrolled.
  if (!scroller.position && !renderer.delegate) return;
  const followsScroll =
    mount.driver === scrollDriver && !mount.plan.options.once && progress.position === scroller.position;
  const middle = chunkAt(scroller.position) * CHUNK;
  if (
    followsScroll &&
    hasTimeline(scroller) &&
    !renderer.release &&
    middle >= start - LEAD &&
    middle <= end + LEAD
  )
    return scroller;
}
