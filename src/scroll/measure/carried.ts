import { toKeys } from '../progress/keys.js';
import type { Placement } from './locate.js';

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 100;

/** Turns a distance that a strip has travelled into the scroll position at which it first has. */
export type Route = (travel: number) => number;

/** Follows a strip through its timeline. `travelAt` has to draw it there. */
export function traceStrip({ start, end }: Placement, travelAt: (position: number) => number): Route {
  const positionAt = (piece: number): number => start + ((end - start) * piece) / PIECES;
  const travels = Array.from({ length: PIECES + 1 }, (_, piece) => travelAt(positionAt(piece)));
  return (travel) => {
    const between = (from: number, to: number): number =>
      (travel - travels[from]!) / (travels[to]! - travels[from]!);
    for (let piece = 0; piece < PIECES; piece++) {
      const share = between(piece, piece + 1);
      if (share >= 0 && share <= 1) return positionAt(piece + share);
    }
    // Beyond its ends, it is taken to go on at its mean pace. One that goes nowhere gives NaN.
    const share = between(0, PIECES);
    return isFinite(share) ? positionAt(share * PIECES) : NaN;
  };
}

/** Turns keys that were found as if the strip scrolled sideways into positions of the scroller that moves it. */
export const carry = (sideways: Placement, strip: Placement, route: Route): Placement => ({
  ...sideways,
  ...toKeys(sideways.positions.map(route)),
  scroller: strip.scroller,
  entry: route(sideways.entry),
  exit: route(sideways.exit),
});
