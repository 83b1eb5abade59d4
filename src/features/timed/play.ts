import { EPSILON, type Range } from '../../core/progress/keys.js';
import {
  jumpTo,
  mapProgress,
  scrolledTo,
  swapKeys,
  type Progress,
  type ResolvedRange,
  type Scroll,
} from '../../core/progress/progress.js';
import { clamp } from '../../keyframes/values.js';
import type { SparkOptions } from '../../timeline/options.js';
import { advance, departureFor } from '../tweens/motion.js';

/** How far a timeline runs on past its last key, as a share of its range. A host does so while its matches wait. */
const tails = new WeakMap<Progress, number>();

export const forgetTail = (progress: Progress): void => void tails.delete(progress);

/** From the first key to the end of the tail. */
export function withTail(progress: Progress, keys: Range): Range {
  const tail = tails.get(progress);
  return tail ? { start: keys.start, end: keys.end + (keys.end - keys.start) * tail } : keys;
}

function isTriggered({ triggers, positions, start, isClamped }: ResolvedRange, scroll: Scroll): boolean {
  if (!triggers) return scrolledTo(scroll, positions, isClamped) > start;
  const [on = Infinity, off = Infinity] = triggers;
  // The second key is left only by really going past it.
  return scrolledTo(scroll, [on], isClamped) > on && !(scroll.position > off);
}

function shouldBeOn(
  { target }: Progress,
  range: ResolvedRange,
  scroll: Scroll,
  { once, autoplay, rewind }: SparkOptions,
): boolean {
  const wasOn = (target ?? range.start) > range.start;
  const isInSight = scroll.position > range.entry && scroll.position < range.exit;
  const staysOn = wasOn && (once || (rewind === 'reset' && isInSight));
  return autoplay || staysOn || isTriggered(range, scroll);
}

/** The tail is dropped on reversing, since the matches that it waited for all reverse at once. */
function dropTail(progress: Progress, { end }: Range, now: number): void {
  advance(progress, now);
  jumpTo(progress, Math.min(progress.position, end + EPSILON), 0);
  forgetTail(progress);
}

function tweenTo(
  progress: Progress,
  to: number,
  { start, end }: Range,
  { duration = 0, delay }: SparkOptions,
  now: number,
): void {
  const departure = departureFor(progress, to, now);
  if (!departure) return;
  const { position: from, velocity } = departure;
  const begin = now + (from <= start && to > from ? delay || 0 : 0);
  const pace = (duration * Math.abs(to - from)) / (end + EPSILON - start);
  progress.tween = { from, to, velocity, begin, pace, isLinear: true };
}

/** Starts the drawn position towards the end that scrolling has chosen. `isForced` plays wherever the page is. */
export function play(
  progress: Progress,
  range: ResolvedRange,
  scroll: Scroll,
  options: SparkOptions,
  now: number,
  isForced: boolean = false,
): void {
  const { autoplay, rewind, initial } = options;
  const { start, exit } = range;
  if (progress.target === undefined) forgetTail(progress);
  const before = swapKeys(progress, range);
  if (before) mapProgress(progress, withTail(progress, before), withTail(progress, range));

  const isOn = isForced || shouldBeOn(progress, range, scroll, options);
  if (!isOn && tails.has(progress)) dropTail(progress, range, now);
  const end = withTail(progress, range).end + EPSILON;
  const goal = (progress.target = isOn ? end : start);
  if (!progress.hasPosition) {
    // What is already above the view jumps to its end, since nobody would see it play.
    const plays = autoplay || (initial !== false && scroll.position < exit);
    jumpTo(progress, plays ? start : goal, 0);
  }
  // One that followed the scroll until now may be far beyond its keys, and that way would take time too.
  const amongKeys = clamp(progress.position, start, end);
  if (amongKeys !== progress.position && !progress.tween?.isLinear) jumpTo(progress, amongKeys, 0);
  if (!isOn && rewind === 'reset') jumpTo(progress, start, 0);
  else tweenTo(progress, goal, range, options, now);
}

/** Has a timeline that has just started run on for `wait` ms past its last key, at the same speed. */
export function prolong(progress: Progress, wait: number): void {
  const { tween, keys } = progress;
  if (!keys || typeof tween?.pace !== 'number' || !wait) return;
  tails.set(progress, wait / tween.pace);
  tween.pace += wait;
  tween.to = progress.target = withTail(progress, keys).end + EPSILON;
}
