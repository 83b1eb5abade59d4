import { clamp } from '../../keyframes/values.js';
import type { SparkOptions } from '../../timeline/options.js';
import { motionAt, type Tween } from './tween.js';
import { mapPosition, EPSILON, type Keys, type Range } from './keys.js';

/** Whether a key with actions is passed. `actions` names them, so that it is known again when it is rewritten. */
export interface KeyState {
  actions: string;
  isPassed: boolean;
}

/** How far one timeline has come. */
export interface Progress {
  /** The keys among which the positions below were found. */
  keys: Keys | undefined;
  /** The position that is drawn. */
  position: number;
  /** False while there is no earlier position that a tween could set off from. */
  hasPosition: boolean;
  /** Of that position, in px per second. */
  velocity: number;
  /** The position that was last asked for; with `once`, the furthest. */
  target: number | undefined;
  /** Present while the drawn position is on its way. */
  tween: Tween | undefined;
  /** How far a timed timeline runs on past its last key, as a share of its range. */
  tail: number;
  ratio: number;
  /** By the key's name as written. */
  keyStates: Map<string, KeyState> | undefined;
}

/** Where a scroller is. */
export interface Scroll {
  position: number;
  maxScroll: number;
  velocity: number;
}

/** A timeline on the page. */
export interface ResolvedRange extends Keys {
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  /** Where `spark.trigger` lies: one position, or two. */
  triggers: number[] | undefined;
  isMotionReduced: boolean;
  /** Whether its keys were pulled to the end of the page, so that they count as passed there even if that has moved. */
  isClamped: boolean;
}

export const createProgress = (): Progress => ({
  keys: undefined,
  position: 0,
  hasPosition: false,
  velocity: 0,
  target: undefined,
  tween: undefined,
  tail: 0,
  ratio: 0,
  keyStates: undefined,
});

/** Forgets how far it has come, though not which keys are passed. */
export function restart(progress: Progress): void {
  progress.hasPosition = false;
  progress.target = progress.tween = undefined;
  progress.tail = 0;
}

/** From the first key to the end of the tail. */
export const withTail = (keys: Range, tail: number): Range =>
  tail ? { start: keys.start, end: keys.end + (keys.end - keys.start) * tail } : keys;

/** When keys move, what `once` has reached and what is on its way keep their place among them. */
function moveKeys(progress: Progress, keys: Keys, isTimed: boolean): void {
  const { keys: before, tween, target, tail } = progress;
  progress.keys = keys;
  if (!before || (before.start === keys.start && before.end === keys.end)) return;
  const move = (position: number): number =>
    mapPosition(position, withTail(before, tail), withTail(keys, tail));
  progress.target = target === undefined ? target : move(target);
  progress.position = move(progress.position);
  progress.hasPosition &&= isTimed || !!tween;
  progress.tween = tween && { ...tween, from: move(tween.from), to: move(tween.to) };
}

function jumpTo(progress: Progress, position: number, velocity: number): void {
  progress.position = position;
  progress.hasPosition = true;
  progress.velocity = velocity;
  progress.tween = undefined;
}

/** Sets off towards a goal, unless it is there or on its way there. */
function tweenTo(progress: Progress, goal: number, keys: Keys, options: SparkOptions, now: number): void {
  const { duration, delay, smooth } = options;
  const { tween } = progress;
  if (goal === (tween?.to ?? progress.position)) return;
  const { position: from, velocity } = tween
    ? motionAt(tween, now)
    : { position: progress.position, velocity: 0 };
  progress.tween = {
    from,
    to: goal,
    velocity,
    begin: now + (duration && from <= keys.start && goal > from ? delay || 0 : 0),
    pace: duration ? (duration * Math.abs(goal - from)) / (keys.end + EPSILON - keys.start) : smooth || 0,
    isLinear: !!duration,
  };
}

/** Scrolling cannot go past a key at the maximum scroll position, so reaching it has to count. */
function scrolledTo({ position, maxScroll }: Scroll, keys: number[], isClamped: boolean): number {
  if (position !== maxScroll) return position;
  return keys.reduce(
    (past, key) => (key >= past && (isClamped || key <= maxScroll + 1) ? key + EPSILON : past),
    position,
  );
}

function isTriggered({ triggers, positions, start, isClamped }: ResolvedRange, scroll: Scroll): boolean {
  if (!triggers) return scrolledTo(scroll, positions, isClamped) > start;
  const [on = Infinity, off = Infinity] = triggers;
  // The second key is left only by really going past it.
  return scrolledTo(scroll, [on], isClamped) > on && !(scroll.position > off);
}

/** What is played keeps no tail on its way back, since all that it waited for turns back at once. */
function dropTail(progress: Progress, { end }: Range, now: number): void {
  advance(progress, now);
  jumpTo(progress, Math.min(progress.position, end + EPSILON), 0);
  progress.tail = 0;
}

/** `duration`: scrolling only decides which end to go to. */
function play(
  progress: Progress,
  resolved: ResolvedRange,
  scroll: Scroll,
  options: SparkOptions,
  now: number,
  isForced: boolean,
): void {
  const { once, autoplay, rewind, initial } = options;
  const { start, entry, exit } = resolved;
  const wasOn = (progress.target ?? start) > start;
  const isInSight = scroll.position > entry && scroll.position < exit;
  const staysOn = wasOn && (once || (rewind === 'reset' && isInSight));
  const isOn = autoplay || isForced || staysOn || isTriggered(resolved, scroll);

  if (!isOn && progress.tail) dropTail(progress, resolved, now);
  const goal = isOn ? withTail(resolved, progress.tail).end + EPSILON : start;
  progress.target = goal;
  if (!progress.hasPosition) {
    // What has been scrolled out of sight has nobody to play to.
    const plays = autoplay || (initial !== false && scroll.position < exit);
    jumpTo(progress, plays ? start : goal, 0);
  }
  // One that followed the scroll until now may be far beyond its keys, and that way would take time too.
  const amongKeys = clamp(progress.position, start, withTail(resolved, progress.tail).end + EPSILON);
  if (amongKeys !== progress.position && !progress.tween?.isLinear) jumpTo(progress, amongKeys, 0);
  if (!isOn && rewind === 'reset') jumpTo(progress, start, 0);
  else tweenTo(progress, goal, resolved, options, now);
}

/**
 * Takes the scroll position through `once`, then through `duration` or `smooth`. Without those two the drawn
 * position is there at once; with them it sets off, and `advance` moves it. `isForced` plays a timed timeline wherever
 * the page is. Returns whether the drawn position is simply the scroll position.
 */
export function updateProgress(
  progress: Progress,
  resolved: ResolvedRange,
  scroll: Scroll,
  options: SparkOptions,
  now: number,
  isForced: boolean = false,
): boolean {
  const { once, duration, smooth } = options;
  if (resolved !== progress.keys) moveKeys(progress, resolved, !!duration);
  if (duration) {
    play(progress, resolved, scroll, options, now, isForced);
    return false;
  }

  const scrolled = scrolledTo(scroll, resolved.positions, resolved.isClamped);
  const goal = once ? Math.max(scrolled, progress.target ?? scrolled) : scrolled;
  progress.target = goal;
  progress.tail = 0;
  if (!smooth || resolved.isMotionReduced) {
    jumpTo(progress, goal, scroll.velocity);
    return !once && goal === scroll.position;
  }
  const near = clamp(goal, resolved.start - EPSILON, resolved.end + EPSILON);
  if (progress.hasPosition) tweenTo(progress, near, resolved, options, now);
  else jumpTo(progress, near, 0);
  return false;
}

/** Moves the drawn position along its tween. */
export function advance(progress: Progress, now: number): void {
  if (!progress.tween) return;
  const { position, velocity, isFinished } = motionAt(progress.tween, now);
  progress.position = position;
  progress.velocity = velocity;
  if (isFinished) progress.tween = undefined;
}

/** Makes a tween that has not begun wait longer. */
export function postpone({ tween }: Progress, wait: number): void {
  if (tween) tween.begin += wait;
}

/** Has a timed timeline that has just set off run on for `wait` ms past its last key, at the same speed. */
export function prolong(progress: Progress, wait: number): void {
  const { tween, keys } = progress;
  if (!keys || typeof tween?.pace !== 'number' || !wait) return;
  progress.tail = wait / tween.pace;
  tween.pace += wait;
  tween.to = progress.target = withTail(keys, progress.tail).end + EPSILON;
}
