import { skipTransitions } from '../draw/finish.js';
import type { Placement } from '../measure/locate.js';
import type { Mount } from '../mounts.js';
import { toKeys } from '../progress/keys.js';
import { redraws } from './bare-page.js';

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 100;

/** How far a strip has moved to the left at the start of each piece of its timeline. Cleared by each measurement. */
export const routes = /* @__PURE__ */ new Map<Mount, number[]>();

/** Turns keys that were found as if the strip scrolled sideways into positions of the scroller that moves it. */
export function carry(sideways: Placement | undefined, strip: Mount | undefined): Placement | undefined {
  if (!sideways || !strip?.placement) return sideways;
  const { start, end, scroller } = strip.placement;
  const positionAt = (piece: number): number => start + ((end - start) * piece) / PIECES;
  const left = (): number => {
    skipTransitions();
    return strip.element.getBoundingClientRect().left;
  };

  const travels = routes.get(strip) ?? [];
  if (!travels.length) {
    strip.drawing.unmove();
    const origin = left();
    for (let piece = 0; piece <= PIECES; piece++) {
      strip.drawing.paint(positionAt(piece));
      travels.push(origin - left());
    }
    routes.set(strip, travels);
    redraws.add(strip);
  }

  /** The position at which the strip has first travelled so far. */
  const convert = (travel: number): number => {
    const between = (from: number, to: number): number =>
      (travel * sideways.scroller.sign - travels[from]!) / (travels[to]! - travels[from]!);
    for (let piece = 0; piece < PIECES; piece++) {
      const share = between(piece, piece + 1);
      if (share >= 0 && share <= 1) return positionAt(piece + share);
    }
    // Beyond its ends, it is taken to go on at its mean pace. One that goes nowhere gives NaN.
    const share = between(0, PIECES);
    return isFinite(share) ? positionAt(share * PIECES) : NaN;
  };
  return {
    ...sideways,
    ...toKeys(sideways.positions.map(convert)),
    scroller,
    entry: convert(sideways.entry),
    exit: convert(sideways.exit),
  };
}
