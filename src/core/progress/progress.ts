import { EPSILON, mapPosition, type Keys, type Range } from './keys.js';
import type { Tween } from './tween.js';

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
  /** Where the plan's triggers lie: one position, or two. */
  triggers: number[] | undefined;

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

  ratio: 0,
  keyStates: undefined,
});

/** Forgets how far it has come, though not which keys are passed. */
export function restart(progress: Progress): void {
  progress.hasPosition = false;
  progress.target = progress.tween = undefined;
}

/** Gives every position in a progress the same place in a new range as it had in the old one. */
export function mapProgress(progress: Progress, from: Range, to: Range): void {
  const { tween, target } = progress;
  const move = (position: number): number => mapPosition(position, from, to);
  progress.target = target === undefined ? target : move(target);
  progress.position = move(progress.position);
  progress.tween = tween && { ...tween, from: move(tween.from), to: move(tween.to) };
}

/** Notes where the keys are now. Returns where they were, if they have moved. */
export function swapKeys(progress: Progress, keys: Keys): Keys | undefined {
  const before = progress.keys;
  progress.keys = keys;
  if (before && (before.start !== keys.start || before.end !== keys.end)) return before;
}

export function jumpTo(progress: Progress, position: number, velocity: number): void {
  progress.position = position;
  progress.hasPosition = true;
  progress.velocity = velocity;
  progress.tween = undefined;
}

/** Scrolling cannot go past a key at its very end, so reaching that key has to count as passing it. */
export function scrolledTo({ position, maxScroll }: Scroll, keys: number[], isClamped: boolean): number {
  if (position !== maxScroll) return position;
  return keys.reduce(
    (past, key) => (key >= past && (isClamped || key <= maxScroll + 1) ? key + EPSILON : past),
    position,
  );
}

/** Sets the position that scrolling asks for, and returns it. With `once` that never goes back. */
export function updateTarget(
  progress: Progress,
  range: ResolvedRange,
  scroll: Scroll,
  once: boolean,
): number {
  const before = swapKeys(progress, range);
  if (before) {
    if (once || progress.tween) mapProgress(progress, before, range);
    // The keys have moved and the page has not scrolled, so `smooth` must jump and not trail.
    progress.hasPosition &&= !!progress.tween;
  }
  const scrolled = scrolledTo(scroll, range.positions, range.isClamped);
  return (progress.target = once ? Math.max(scrolled, progress.target ?? scrolled) : scrolled);
}

export function followScroll(progress: Progress, range: ResolvedRange, scroll: Scroll, once: boolean): void {
  jumpTo(progress, updateTarget(progress, range, scroll, once), scroll.velocity);
}
