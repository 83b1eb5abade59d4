import { toKeys, type Range } from '../progress/keys.js';
import type { Placement } from './locate.js';

/** How far a strip has moved its content towards the origin at a scroll position. */
export interface Waypoint {
  position: number;
  travel: number;
}

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 64;

/** Follows a strip through its timeline. `travelAt` has to draw it there. */
export function traceStrip(
  keys: Range & { positions: number[] },
  travelAt: (position: number) => number,
): Waypoint[] {
  const { start, end, positions } = keys;
  const steps = Array.from({ length: PIECES }, (_, index) => start + ((end - start) * index) / PIECES);
  const route = [...steps, ...positions.filter((position) => !isNaN(position))]
    .sort((a, b) => a - b)
    .map((position) => ({ position, travel: travelAt(position) }));
  // The stretches at either end in which it stands still are of no use.
  const first = route.findIndex(({ travel }) => travel !== route[0]?.travel);
  const last = route.findLastIndex(({ travel }) => travel !== route.at(-1)?.travel);
  return first < 0 ? [] : route.slice(first - 1, last + 2);
}

/** The first position at which the strip has travelled so far. Beyond its ends, it is taken to go on at its mean pace. */
function positionAt(route: Waypoint[], travel: number): number {
  const index = route.findIndex((point, index) => {
    const next = route[index + 1];
    return next && next.travel !== point.travel && (point.travel - travel) * (next.travel - travel) <= 0;
  });
  const from = route[Math.max(index, 0)];
  const to = index < 0 ? route.at(-1) : route[index + 1];
  if (!from || !to) return NaN;
  return from.position + ((travel - from.travel) * (to.position - from.position)) / (to.travel - from.travel);
}

/** Turns keys that were found as if the strip scrolled sideways into positions of the scroller that moves it. */
export function carry(sideways: Placement, strip: Placement, route: Waypoint[]): Placement {
  const convert = (travel: number): number => positionAt(route, travel);
  const { start: entry, end: exit } = toKeys([convert(sideways.entry), convert(sideways.exit)]);
  return {
    ...sideways,
    ...toKeys(sideways.positions.map(convert)),
    scroller: strip.scroller,
    max: strip.max,
    entry,
    exit,
    centre: convert(sideways.centre),
  };
}
