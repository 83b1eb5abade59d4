import type { Engine } from '../../core/engine.js';
import { scrollOffset, windowOf } from '../../core/measure/axis.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { listen, type Undo } from '../../dom/listen.js';
import type { EaseFunction } from '../../keyframes/ease-names.js';
import { isUsable } from '../../keyframes/values.js';
import { easeOutExpo } from '../tweens/motion.js';

/** How to get there. */
export interface ScrollAnimation {
  /** In ms. Without it the browser scrolls, as `behavior` says. */
  duration?: number;
  /** Default: fast, and then slow. */
  ease?: EaseFunction;
  /** Default `'instant'`. */
  behavior?: ScrollBehavior;
  /** Hears each position that it sets. */
  onStep?(position: number): void;
}

const INPUT = 'wheel keydown pointerdown mousedown touchstart';

/** One press sends `pointerdown`, and then one or both of these. On a touch screen, `mousedown` comes as the finger lifts. */
const AFTER_POINTERDOWN = ['mousedown', 'touchstart'];

/** Listens for input, but not for the rest of the press whose handler is running. */
function listenForNewInput(view: Window, listener: () => void): Undo {
  const cause = view.event;
  const isInPress = /^(pointer|touch)/.test(cause?.type ?? '');
  return listen(view, INPUT, (event) => {
    if (event !== cause && !(isInPress && AFTER_POINTERDOWN.includes(event.type))) listener();
  });
}

/**
 * Scrolling by others counts as over after this many still frames. Lenis ignores a scroll in the frame after its last.
 */
const STILL_FRAMES = 4;
/** Scrolling that was under way when a tween set off shows within this many frames. */
const FIRST_FRAMES = 2;

/**
 * While Lenis glides it sets the position in every frame, whatever others have set. Its last half second is too slow
 * to move the page by a pixel, so only its classes tell.
 */
const isLenisScrolling = ({ source }: Scroller): boolean => source.matches('.lenis-scrolling.lenis-smooth');

const offsetOf = ({ source, axis, sign }: Scroller): number => sign * scrollOffset(source, axis);

/** Whether a script has yet to finish scrolling it: `animateScroll`, or Lenis. */
export const isScrollAnimating = ({ disposables }: Engine, scroller: Scroller): boolean =>
  disposables.has(scroller) || isLenisScrolling(scroller);

/**
 * Scrolls for the user, to where `goal` says in each frame. It never pulls against anyone: it waits for scrolling that
 * is under way, and ends at any input, at scrolling that begins later, and at the next call. Returns the way to end it.
 */
export function animateScroll(
  { disposables }: Engine,
  scroller: Scroller,
  goal: () => number,
  { duration = 0, ease = easeOutExpo, behavior, onStep }: ScrollAnimation = {},
): Undo {
  disposables.stop(scroller);
  let next: (now: number) => void = () => {};
  let isOver = false;
  const tick = (now: number): void => next(now);
  const end: Undo = () => void (isOver || disposables.stop(scroller));

  function waitForOthers(): void {
    let known = offsetOf(scroller);
    let stillFrames = 0;
    next = () => {
      const offset = offsetOf(scroller);
      stillFrames = offset === known && !isLenisScrolling(scroller) ? stillFrames + 1 : 0;
      known = offset;
      if (stillFrames < STILL_FRAMES) requestTick(tick);
      else setOff(false);
    };
    requestTick(tick);
  }

  function tween(wasMoving: boolean): void {
    const begin = performance.now();
    const from = offsetOf(scroller);
    let known = from;
    let length = scroller.readMax();
    let frames = 0;
    // This ends a smooth scroll of the browser's.
    scroller.scrollTo(from);
    next = (now) => {
      const lengthBefore = length;
      length = scroller.readMax();
      frames++;
      // When the page changes its length, it is scroll anchoring that moves it.
      const isMovedByOthers = Math.abs(offsetOf(scroller) - known) > 1 && length === lengthBefore;
      if (isMovedByOthers && wasMoving && frames <= FIRST_FRAMES) return waitForOthers();
      if (isMovedByOthers || isLenisScrolling(scroller)) return end();

      const time = Math.min((now - begin) / duration, 1);
      const share = ease(time);
      const position = time < 1 ? from + (goal() - from) * (isUsable(share) ? share : time) : goal();
      scroller.scrollTo(position);
      known = offsetOf(scroller);
      if (time < 1) requestTick(tick);
      else end();
      onStep?.(position);
    };
    requestTick(tick);
  }

  function setOff(wasMoving: boolean): void {
    if (duration) return tween(wasMoving);
    end();
    const position = goal();
    scroller.scrollTo(position, behavior);
    onStep?.(position);
  }

  disposables.ensure(scroller, () => {
    const stopListening = listenForNewInput(windowOf(scroller.source), end);
    return () => {
      isOver = true;
      stopListening();
      cancelTick(tick);
    };
  });
  if (isLenisScrolling(scroller)) waitForOthers();
  else setOff(scroller.isMoving(performance.now()));
  return end;
}
