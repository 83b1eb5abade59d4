import type { Item } from './item.js';
import { guard } from './report.js';
import type { Scroller } from './scroller.js';

/** How far from its range, in px, an element keeps its native animations. */
export const NEAR = 400;

/** Native animations come and go only once in this many px, since a batch costs little more than one. */
export const STEP = 200;

/** Each native animation costs the main thread time in every frame. See docs/performance.md for the measurement. */
const CAP = 100;

let count = 0;

/** The step that a scroller is at, or -1 while the browser's timeline would not agree with script. */
export const stepOf = ({ native, position }: Scroller): number => (native ? Math.round(position / STEP) : -1);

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
  const middle = stepOf(scroller) * STEP;
  if (
    !followsScroll ||
    middle < 0 ||
    !item.config.compositor ||
    middle < item.start - NEAR ||
    middle > item.end + NEAR
  ) {
    if (item.overlay) dropOverlay(item);
  } else if (item.overlay === undefined && count < CAP) addOverlay(item, scroller);
}

function addOverlay(item: Item, scroller: Scroller): void {
  item.overlay = guard(item, 'animator', () => item.player?.[0].overlay?.(scroller)) ?? null;
  if (item.overlay) count++;
}
