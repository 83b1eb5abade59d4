// Reads a page as a visitor does: from the top to the end, pausing while something in view still enters.
import { frames } from '../../support/frames.js';

const STEP = 150;

/** In the last screen, where what is left of a pin's range may be short. */
const FINE_STEP = 50;

/** A visitor moves on when nothing has changed for this many ms and frames. At the end there is nowhere to move on to. */
const PATIENCE = { ms: 120, frames: 6 };
const LAST_PATIENCE = { ms: 600, frames: 30 };

const contentOf = () => [...document.querySelectorAll('[data-read], [data-read-pieces] [data-spark-piece]')];

/** The opacity, filter and transform of an element and of all that holds it. */
function looksOf(element: Element | null): CSSStyleDeclaration[] {
  return element && element.id !== 'page'
    ? [getComputedStyle(element), ...looksOf(element.parentElement)]
    : [];
}

function isShown(element: Element) {
  const looks = looksOf(element);
  const { a: scale, f: lift } = new DOMMatrix(looks[0]!.transform);
  const opacity = looks.reduce((product, look) => product * +look.opacity, 1);
  const blur = Number(/blur\(([\d.]+)/.exec(looks[0]!.filter)?.[1] ?? 0);
  return opacity > 0.95 && scale > 0.95 && Math.abs(lift) < 2 && blur < 0.5;
}

/** How much of an element is on the screen, from 0 to 1, on each axis. What outgrows the screen can at most fill it. */
function sharesOnScreen(element: Element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const share = (start: number, end: number, screen: number) =>
    (Math.min(end, screen) - Math.max(start, 0)) / Math.min(end - start, screen);
  return { x: share(left, right, innerWidth), y: share(top, bottom, innerHeight) };
}

/** A card's edges are read as they pass, so each has to be on the screen at some time. */
function partsInView(element: Element) {
  const { left, right } = element.getBoundingClientRect();
  const { x, y } = sharesOnScreen(element);
  if (!(x > 0 && y > 0.3)) return [];
  return [left > -2 && 'left', right < innerWidth + 2 && 'right'].filter((part) => !!part);
}

/** A frame that scrolls sideways shows the rest of its row to a visitor who scrolls it. */
function canScrollTo(element: Element) {
  for (let holder = element.parentElement; holder && holder.id !== 'page'; holder = holder.parentElement)
    if (getComputedStyle(holder).overflowX === 'auto') return holder;
}

/** Returns what has not been readable at any stop. */
export async function readToEnd(scroller: Element) {
  const seen = new Map<Element, Set<unknown>>();
  const unread = () => contentOf().filter((element) => (seen.get(element)?.size ?? 0) < 2);

  /** Returns the state of what is unread and near the screen, as text that changes while any of it moves. */
  function look() {
    for (const element of unread().filter(isShown))
      seen.set(element, new Set([...(seen.get(element) ?? []), ...partsInView(element)]));
    const near = unread().filter((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return bottom > 0 && top < innerHeight + STEP;
    });
    return near.map((element) => looksOf(element).map((each) => each.opacity + each.transform)).join();
  }

  async function pause(patience: typeof PATIENCE) {
    await frames();
    let still = { state: '', since: 0, frames: 0 };
    for (let state = look(); state; state = look()) {
      if (state !== still.state) still = { state, since: performance.now(), frames: 0 };
      if (++still.frames > patience.frames && performance.now() - still.since > patience.ms) return;
      await frames(1);
    }
  }

  const left = () => scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;
  // `clamp: true` asks for the first keyframe at the very top.
  for (const top of [0, 1]) {
    scroller.scrollTo(0, top);
    await pause(PATIENCE);
  }
  while (left() >= 1 && unread().length) {
    scroller.scrollBy(0, left() < innerHeight / 2 ? FINE_STEP : STEP);
    await pause(PATIENCE);
  }
  await pause(LAST_PATIENCE);
  for (const frame of new Set(unread().flatMap((element) => canScrollTo(element) ?? [])))
    for (let x = 0; x < frame.scrollWidth; x += FINE_STEP) {
      frame.scrollTo(x, 0);
      look();
    }
  return { count: contentOf().length, unread: unread() };
}
