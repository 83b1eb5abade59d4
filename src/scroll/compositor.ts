import type { Item } from './item.js';
import { guard } from './report.js';

/** How far from its range, in px, an element keeps its native animations. */
export const NEAR = 400;

/** Each native animation costs the main thread time in every frame. See docs/performance.md for the measurement. */
const CAP = 48;

let count = 0;

export function dropOverlay(item: Item): void {
  if (item.overlay) {
    count--;
    guard(item, 'animator', item.overlay);
  }
  item.overlay = undefined;
}

/** Lays native animations over an item while it is near its range and draws just what the scroller says. */
export function syncOverlay(item: Item, followsScroll: boolean): void {
  const scroller = item.scroller!;
  const { position } = scroller;
  if (
    !followsScroll ||
    !scroller.native ||
    !item.config.compositor ||
    position < item.start - NEAR ||
    position > item.end + NEAR
  ) {
    dropOverlay(item);
  } else if (item.overlay === undefined && count < CAP) {
    item.overlay = guard(item, 'animator', () => item.player?.[0].overlay?.(scroller)) ?? null;
    if (item.overlay) count++;
  }
}
