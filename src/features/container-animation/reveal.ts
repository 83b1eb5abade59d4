import { redraw, rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { overflowStyle, rootOf, windowOf } from '../../core/measure/axis.js';
import type { Range } from '../../core/progress/keys.js';
import { parentOf, selfAndAncestors } from '../../dom/elements.js';
import { combine } from '../../dom/listen.js';
import { ROW } from '../../dom/pin-markup.js';
import { clamp } from '../../keyframes/values.js';
import { animateScroll } from '../animate-scroll/animate-scroll.js';
import { isPinned } from '../pin/is-pinned.js';
import { awaitsRow } from './awaits-row.js';

/** Each round of the search tries this many steps, around the best position of the round before. */
const STEPS = 16;
const ROUNDS = 3;

/** Not at once: Lenis overlooks a scroll in the frame in which its own glide ends. */
const NEXT_FRAME = { duration: 1 };

/** The part of the window's width in which a container can be seen. */
function openingOf(container: Element): Range {
  const root = rootOf(container);
  const rects = selfAndAncestors(parentOf(container))
    .filter((ancestor) => ancestor !== root && overflowStyle(ancestor, 'x') !== 'visible')
    .map((ancestor) => ancestor.getBoundingClientRect());
  return {
    start: Math.max(0, ...rects.map(({ left }) => left)),
    end: Math.min(root.clientWidth, ...rects.map(({ right }) => right)),
  };
}

/** Undoes the browser's sideways scrolling of what the user cannot scroll back. Returns the way to redo it. */
export function unscroll(container: Element): () => void {
  const hidden = selfAndAncestors(parentOf(container)).filter(
    (ancestor) => overflowStyle(ancestor, 'x') === 'hidden',
  );
  return combine(
    hidden.map((ancestor) => {
      const left = ancestor.scrollLeft;
      if (left) ancestor.scrollTo({ left: 0, behavior: 'instant' });
      return !!left && (() => ancestor.scrollTo({ left, behavior: 'instant' }));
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

/**
 * The positions to search. A sliding pin holds for as long as its spacer, which is less than its row's range while
 * timelines make the cards narrower. Beyond that, scrolling takes the row out of view.
 */
function usableRange(container: Element, { start, end }: Range): Range {
  const spacer = container.hasAttribute(ROW) && container.parentElement?.nextElementSibling;
  return { start, end: spacer ? Math.min(end, start + spacer.getBoundingClientRect().height) : end };
}

/** The position at which a container has the element nearest to the middle. Undefined if it never brings it into view. */
function positionShowing(
  engine: Engine,
  frame: Frame,
  container: Mount,
  element: Element,
): number | undefined {
  const { player, placement } = container;
  const renderer = rendererOf(engine, container);
  if (!renderer?.own || !player || !placement) return;
  const { start, end } = openingOf(container.element);
  const { scroller } = placement;
  const offCentre = (position: number): number => {
    renderer.preview(player, position);
    engine.renderers.transitions.skip();
    const { left, right, top, bottom } = element.getBoundingClientRect();
    // Outside a pin, scrolling also takes it up the window.
    const middle = (top + bottom) / 2 - (position - scroller.position);
    const lost = isPinned(placement) ? 0 : Math.abs(middle - clamp(middle, 0, scroller.windowHeight));
    return Math.abs(left + right - start - end) / 2 + lost * scroller.windowWidth;
  };
  redraw(engine, frame, renderer);
  // Where the container stands still, the position that is nearest to the present one wins.
  const cost = (position: number): number =>
    offCentre(position) + Math.abs(position - scroller.position) / 1e4;
  const position = leastCostly(usableRange(container.element, placement), cost, ROUNDS);
  if (offCentre(position) < (end - start) / 2) return Math.round(position);
}

/** Returns whether it has set out to scroll. */
export function reveal(engine: Engine, frame: Frame, container: Mount, element: Element): boolean {
  const { scroller } = container.placement!;
  const { top, bottom } = element.getBoundingClientRect();
  const isLevel = bottom > 0 && top < windowOf(element).innerHeight;
  // The browser has been told not to scroll, by `preventScroll`, or has yet to.
  if (!isLevel && getComputedStyle(scroller.source).scrollBehavior !== 'smooth') return false;

  const rescroll = unscroll(container.element);
  const { start, end } = openingOf(container.element);
  const { left, right, width } = element.getBoundingClientRect();
  const shows = Math.min(right, end) - Math.max(left, start) > Math.min(width, end - start) - 1;
  // A pin that the browser is still scrolling to will have carried it off by then.
  if (shows && (isLevel || !isPinned(container.placement!)) && !awaitsRow(engine, element, container))
    return false;
  const position = positionShowing(engine, frame, container, element);
  // No position shows it, so the ancestor that the browser had scrolled is the page's own carousel. Its offset is put
  // back.
  if (position === undefined) rescroll();
  else animateScroll(engine, scroller, () => position, NEXT_FRAME);
  return position !== undefined;
}
