// Where the page and its panels are scrolled to.
import { idOf, nearest, type Block } from './model.js';
import type { Place } from './parts.js';

/** Scroll offsets by the id of each panel. The page's is under `page`. */
export type Position = Record<string, number>;

const scrollers = () => [document.documentElement, ...document.querySelectorAll('[data-panel]')];

export const currentPosition = (): Position =>
  Object.fromEntries(scrollers().map(({ id, scrollTop }) => [id || 'page', scrollTop]));

export function scrollToPosition(position: Position) {
  for (const scroller of scrollers()) {
    const top = position[scroller.id || 'page'];
    if (top !== undefined && top !== scroller.scrollTop) scroller.scrollTo({ top, behavior: 'instant' });
  }
}

export const shifted = (position: Position, by: number): Position =>
  Object.fromEntries(Object.entries(position).map(([id, top]) => [id, top + by]));

/** By layout alone, so that a place does not depend on what is being drawn. */
export const layoutTop = (element: HTMLElement | null): number =>
  element ? element.offsetTop + layoutTop(element.offsetParent as HTMLElement | null) : 0;

/** Focus and `scrollIntoView` also scroll boxes that a `Position` does not hold, such as those with `overflow: hidden`. */
export function unscrollOthers() {
  const known = new Set(scrollers());
  for (const element of document.querySelectorAll('*')) {
    if (element.scrollLeft) element.scrollLeft = 0;
    if (element.scrollTop && !known.has(element)) element.scrollTop = 0;
  }
}

/** The offset of a scroller at which an element is a share of its way through it. */
function offsetFor(element: HTMLElement, scroller: HTMLElement, share: number) {
  const entry = layoutTop(element) - layoutTop(scroller) - scroller.clientHeight;
  return Math.max(0, Math.round(entry + share * (scroller.clientHeight + element.offsetHeight)));
}

/** For a block in a panel, this scrolls the panel and brings it into view. */
export function positionOf({ at, percent }: Place, blocks: Block[]): Position {
  const block = nearest(blocks, at);
  const element = block && document.getElementById(idOf(block));
  if (!element) return {};
  const panel = element.parentElement!.closest<HTMLElement>('[data-panel]');
  const page = document.documentElement;
  return panel
    ? { page: offsetFor(panel, page, 0.5), [panel.id]: offsetFor(element, panel, percent / 100) }
    : { page: offsetFor(element, page, percent / 100) };
}
