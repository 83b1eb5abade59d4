import { clamp } from '../../keyframes/values.js';
import { motionAt, type Glide } from './glide.js';
import { carryOver, PAST, type Keys } from './keys.js';
import type { SparkOptions } from '../../timeline/options.js';

/** How far one timeline has come. */
export interface Progress {
  /** The keys among which the positions below were found. */
  keys: Keys | undefined;
  /** The position that is drawn. NaN before the first. */
  position: number;
  /** Of that position, in px per second. */
  velocity: number;
  /** The position that scrolling last asked for; with `once`, the furthest. */
  reached: number;
  /** Present while the drawn position is on its way. */
  glide: Glide | undefined;
  ratio: number;
  /** Whether each key that has actions is passed, by its name as written. */
  passed: Record<string, boolean> | undefined;
}

/** Where a scroller is. */
export interface Scroll {
  position: number;
  farEnd: number;
  velocity: number;
}

/** A timeline on the page. */
export interface Course extends Keys {
  /** The position at which the anchor has left the view. */
  exit: number;
  isMotionReduced: boolean;
}

export const createProgress = (): Progress => ({
  keys: undefined,
  position: NaN,
  velocity: 0,
  reached: NaN,
  glide: undefined,
  ratio: 0,
  passed: undefined,
});

/** Forgets how far it has come, though not which keys are passed. */
export function restart(progress: Progress): void {
  progress.position = progress.reached = NaN;
  progress.glide = undefined;
}

/** When keys move, what `once` has reached and what is on its way keep their place among them. */
function moveKeys(progress: Progress, keys: Keys, isTimed: boolean): void {
  const { keys: before, glide } = progress;
  progress.keys = keys;
  if (!before || (before.start === keys.start && before.end === keys.end)) return;
  const move = (position: number): number => carryOver(position, before, keys);
  progress.reached = move(progress.reached);
  progress.position = isTimed || glide ? move(progress.position) : NaN;
  progress.glide = glide && { ...glide, from: move(glide.from), to: move(glide.to) };
}

/** Sets off towards a goal, unless it is there or on its way there. */
function glideTo(progress: Progress, goal: number, keys: Keys, options: SparkOptions, now: number): void {
  const { duration, delay = 0, smooth = 0 } = options;
  const { glide } = progress;
  if (goal === (glide?.to ?? progress.position)) return;
  const { position: from, velocity } = glide
    ? motionAt(glide, now)
    : { position: progress.position, velocity: 0 };
  progress.glide = {
    from,
    to: goal,
    velocity,
    begin: now + (duration && from <= keys.start && goal > from ? delay : 0),
    pace: duration ? (duration * Math.abs(goal - from)) / (keys.end + PAST - keys.start) : smooth,
    isEven: !!duration,
  };
}

/**
 * Takes the scroll position through `once`, then through `duration` or `smooth`. Without those two the drawn
 * position is there at once; with them it sets off, and `advance` moves it.
 * Returns whether the drawn position is simply the scroll position.
 */
export function aim(
  progress: Progress,
  course: Course,
  scroll: Scroll,
  options: SparkOptions,
  now: number,
  hasFocus?: boolean,
): boolean {
  const { once, duration, autoplay, smooth } = options;
  const { start, end } = course;
  if (course !== progress.keys) moveKeys(progress, course, !!duration);

  let goal = scroll.position;
  // Scrolling cannot go past a key at the far end, so reaching it has to count.
  if (goal === scroll.farEnd) {
    for (const key of course.positions)
      if (key >= goal && (options.clamp || key <= scroll.farEnd + 1)) goal = key + PAST;
  }
  if (duration && (autoplay || hasFocus)) goal = end + PAST;
  if (once && progress.reached > goal) goal = progress.reached;
  progress.reached = goal;

  if (!duration && (!smooth || course.isMotionReduced)) {
    progress.glide = undefined;
    progress.position = goal;
    progress.velocity = scroll.velocity;
    return !once && goal === scroll.position;
  }
  if (duration) goal = goal > start ? end + PAST : start;
  else goal = clamp(goal, start - PAST, end + PAST);
  // At first there is nothing to catch up from. A timed reveal plays, unless it has been scrolled out of sight.
  if (isNaN(progress.position)) {
    progress.position = duration && (autoplay || scroll.position < course.exit) ? start : goal;
  }
  glideTo(progress, goal, course, options, now);
  return false;
}

/** Moves the drawn position along its glide. */
export function advance(progress: Progress, now: number): void {
  if (!progress.glide) return;
  const { position, velocity, hasLanded } = motionAt(progress.glide, now);
  progress.position = position;
  progress.velocity = velocity;
  if (hasLanded) progress.glide = undefined;
}

/** Makes a glide that has not begun wait longer. */
export function postpone({ glide }: Progress, wait: number): void {
  if (glide) glide.begin += wait;
}
