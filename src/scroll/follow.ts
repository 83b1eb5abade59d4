import { announce } from './announce.js';
import { NEAR, STEP, stepOf } from './compositor.js';
import { drawMarkers } from './markers.js';
import { quietly, writing } from './mutations.js';
import { isPrinting } from './print.js';
import { readPosition, type Scroller } from './scroller.js';
import { steer } from './steer.js';

/** Sorts a scroller's items, so that a frame can find those near a stretch without looking at the rest. */
export function index({ items }: Scroller): void {
  let reach = -Infinity;
  for (const item of items.sort((a, b) => a.start - b.start)) item.reach = reach = Math.max(reach, item.end);
}

function visit(scroller: Scroller, before: number, stepBefore: number): void {
  const { items, position, max } = scroller;
  // Most frames concern only the ranges that were crossed. A new step, and the far end, concern those near too.
  const margin = stepOf(scroller) === stepBefore && Math.max(before, position) < max ? 0 : NEAR + STEP;
  const low = Math.min(before, position) - margin;
  const high = Math.max(before, position) + margin;
  let last = Math.min(scroller.cursor, items.length);
  while (last < items.length && items[last]!.start <= high) last++;
  while (last && items[last - 1]!.start > high) last--;
  let next = (scroller.cursor = last);
  while (next && items[next - 1]!.reach >= low) next--;
  for (; next < last; next++) {
    const item = items[next]!;
    if (item.end >= low && item.scroller) steer(item);
  }
}

/** One scroll frame: reads the positions, draws what they touched, then runs users' code. */
export function follow(scrollers: Iterable<Scroller>, native: boolean): void {
  if (writing || isPrinting()) return;
  const moved: Parameters<typeof visit>[] = [];
  for (const scroller of scrollers) {
    const before = scroller.position;
    const step = stepOf(scroller);
    if (readPosition(scroller, native)) moved.push([scroller, before, step]);
  }
  if (!moved.length) return;
  quietly(() => {
    for (const move of moved) visit(...move);
    if (process.env.NODE_ENV !== 'production') drawMarkers();
  });
  announce();
}
