import { cancelTick, requestTick } from '../../dom/clock.js';
import { isElement, lineageOf, parentOf } from '../../dom/elements.js';
import { combine, listen } from '../../dom/listen.js';
import { clamp } from '../../keyframes/values.js';
import { overflowStyle, rootOf, windowOf } from '../../core/measure/axis.js';
import type { Range } from '../../core/progress/keys.js';
import { awaitsRow } from './awaits-row.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame } from '../../core/loop/frame.js';
import { drawingOf, redraw } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import { isSteered, steer } from '../animate-scroll/animate-scroll.js';

/** Browsers scroll to the focus before its event, after it, or a frame later. So we look in this many frames. */
const LOOKS = 3;

/** Each round of the search tries this many steps, around the best position of the round before. */
const STEPS = 16;
const ROUNDS = 3;

/** Not at once: Lenis overlooks a scroll in the frame in which its own glide ends. */
const NEXT_FRAME = { duration: 1 };

const NAVIGATION_KEYS = /^(Tab|Arrow\w+|Home|End|PageUp|PageDown)$/;

const isStrip = ({ plan, placement }: Mount): boolean =>
  !!plan.writes?.movesSideways && !plan.options.duration && placement?.scroller.axis === 'y';

/** The part of the window's width in which a strip can be seen. */
function openingOf(strip: Element): Range {
  const root = rootOf(strip);
  const rects = lineageOf(parentOf(strip))
    .filter((holder) => holder !== root && overflowStyle(holder, 'x') !== 'visible')
    .map((holder) => holder.getBoundingClientRect());
  return {
    start: Math.max(0, ...rects.map(({ left }) => left)),
    end: Math.min(root.clientWidth, ...rects.map(({ right }) => right)),
  };
}

/** Undoes the browser's sideways scrolling of what the user cannot scroll back. Returns the way to redo it. */
function unscroll(strip: Element): () => void {
  const hidden = lineageOf(parentOf(strip)).filter((holder) => overflowStyle(holder, 'x') === 'hidden');
  return combine(
    hidden.map((holder) => {
      const left = holder.scrollLeft;
      if (left) holder.scrollTo({ left: 0, behavior: 'instant' });
      return !!left && (() => holder.scrollTo({ left, behavior: 'instant' }));
    }),
  );
}

function leastCostly({ start, end }: Range, cost: (position: number) => number, rounds: number): number {
  const step = (end - start) / STEPS;
  const { position } = Array.from({ length: STEPS + 1 }, (_, index) => start + index * step)
    .map((position) => ({ position, cost: cost(position) }))
    .reduce((best, next) => (next.cost < best.cost ? next : best));
  if (rounds === 1) return position;
  const around = { start: Math.max(position - step, start), end: Math.min(position + step, end) };
  return leastCostly(around, cost, rounds - 1);
}

/** The position at which a strip has the element nearest to the middle. Undefined if it never brings it into view. */
function positionShowing(engine: Engine, frame: Frame, strip: Mount, element: Element): number | undefined {
  const { picture, placement } = strip;
  const drawing = drawingOf(engine, strip);
  if (!drawing?.own || !picture || !placement) return;
  const { start, end } = openingOf(strip.element);
  const { scroller, isPinned } = placement;
  const offCentre = (position: number): number => {
    drawing.tryOut(picture, position);
    engine.drawings.transitions.skip();
    const { left, right, top, bottom } = element.getBoundingClientRect();
    // Outside a pin, scrolling also takes it up the window.
    const middle = (top + bottom) / 2 - (position - scroller.position);
    const lost = isPinned ? 0 : Math.abs(middle - clamp(middle, 0, scroller.windowHeight));
    return Math.abs(left + right - start - end) / 2 + lost * scroller.windowWidth;
  };
  redraw(engine, frame, drawing);
  // Where the strip stands still, the position that is nearest to the present one wins.
  const cost = (position: number): number =>
    offCentre(position) + Math.abs(position - scroller.position) / 1e4;
  const position = leastCostly(placement, cost, ROUNDS);
  if (offCentre(position) < (end - start) / 2) return Math.round(position);
}

/** Returns whether it has set out to scroll. */
function reveal(engine: Engine, frame: Frame, strip: Mount, element: Element): boolean {
  const { scroller, isPinned } = strip.placement!;
  const { top, bottom } = element.getBoundingClientRect();
  const isLevel = bottom > 0 && top < windowOf(element).innerHeight;
  // The browser has been told not to scroll, by `preventScroll`, or has yet to.
  if (!isLevel && getComputedStyle(scroller.source).scrollBehavior !== 'smooth') return false;

  const rescroll = unscroll(strip.element);
  const { start, end } = openingOf(strip.element);
  const { left, right, width } = element.getBoundingClientRect();
  const shows = Math.min(right, end) - Math.max(left, start) > Math.min(width, end - start) - 1;
  // A pin that the browser is still scrolling to will have carried it off by then.
  if (shows && (isLevel || !isPinned) && !awaitsRow(engine, element, strip)) return false;
  const position = positionShowing(engine, frame, strip, element);
  // Then it was a carousel of the page's own that had scrolled.
  if (position === undefined) rescroll();
  else steer(engine, scroller, () => position, NEXT_FRAME);
  return position !== undefined;
}

/** When the keyboard lands on a card that a strip has not carried into view, the page scrolls until it has. */
export function tabbing(engine: Engine): Feature {
  let focused: Element | undefined;
  let looks = 0;
  let hasSetOut = false;
  /** What kept the focus while the window lost it. Its coming back is no reason to scroll. */
  let kept: Element | undefined;

  /** Whether a key that moves the focus is down. `:focus-visible` cannot tell: a text field always matches it. */
  let isNavigating = false;
  /** What has got the focus with no such key. It may yet turn out that Tab was pressed outside the page. */
  let unexplained: Element | undefined;
  const targetOf = (event: Event): Element => (event.composedPath()[0] ?? event.target) as Element;

  /** Of several, one that a pin holds is the strip, and the others are entrances. */
  function stripOf(element: Element): Mount | undefined {
    const strips = engine.mounts.around(element).filter(isStrip);
    const carriers = strips.filter(({ plan }) => plan.options.axis !== 'x').reverse();
    return carriers.find(({ placement }) => placement?.isPinned) ?? carriers[0];
  }

  function look(): void {
    const element = focused;
    if (--looks > 0) requestTick(look);
    else focused = undefined;
    engine.run((frame) => {
      const strip = element && stripOf(element);
      if (!element || !strip) return;
      if (hasSetOut && isSteered(engine, strip.placement!.scroller)) unscroll(strip.element);
      else hasSetOut = reveal(engine, frame, strip, element);
    });
  }

  function follow(element: Element): void {
    focused = element;
    looks = LOOKS;
    hasSetOut = false;
    requestTick(look);
  }

  function onInput(event: Event): void {
    const { type, key } = event as KeyboardEvent;
    isNavigating = type === 'keydown' && NAVIGATION_KEYS.test(key);
    if (type === 'keyup' && key === 'Tab' && unexplained) follow(unexplained);
    unexplained = undefined;
  }

  function onFocus(event: Event): void {
    const element = targetOf(event);
    const isBack = element === kept;
    kept = undefined;
    if (isBack || !stripOf(element)) return;
    if (isNavigating) follow(element);
    else unexplained = element;
  }

  function onBlur(event: Event): void {
    const element = targetOf(event);
    kept = (element.getRootNode() as Document).activeElement === element ? element : undefined;
    unexplained = undefined;
  }

  return {
    start: () =>
      combine([
        listen(window, 'focusin', onFocus),
        listen(window, 'focusout', onBlur),
        listen(window, 'keydown keyup pointerdown', onInput),
        // The release of a Tab that leaves the page is not heard.
        listen(window, 'blur', ({ target }) => void (isNavigating &&= isElement(target))),
        () => {
          cancelTick(look);
          focused = kept = unexplained = undefined;
          isNavigating = false;
        },
      ]),
  };
}
