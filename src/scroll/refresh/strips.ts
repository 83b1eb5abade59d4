import { skipTransitions } from '../draw/finish.js';
import type { Placement } from '../measure/locate.js';
import type { Mount } from '../mounts.js';
import { toKeys, type Range } from '../progress/keys.js';
import { redraws } from './bare-page.js';
import { remember } from '../remember.js';

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 100;

const positionAt = ({ start, end }: Range, piece: number): number => start + ((end - start) * piece) / PIECES;

/** How far a strip that is placed has moved to the left at the start of each piece of its timeline. */
const travelsOf = /* @__PURE__ */ remember((strip: Mount): number[] => {
  const left = (): number => {
    skipTransitions();
    return strip.element.getBoundingClientRect().left;
  };
  // On a crowded page it may be waiting for its picture, which is what tells how it travels.
  if (!strip.drawing.own) {
    strip.drawing.readOwn();
    strip.drawing.place(strip.placement!);
  }
  strip.drawing.unmove();
  redraws.add(strip);
  const origin = left();
  const travels: number[] = [];
  for (let piece = 0; piece <= PIECES; piece++) {
    strip.drawing.paint(positionAt(strip.placement!, piece));
    travels.push(origin - left());
  }
  return travels;
});

/** Turns keys that were found as if the strip scrolled sideways into positions of the scroller that moves it. */
export function carry(sideways: Placement | undefined, strip: Mount | undefined): Placement | undefined {
  if (!sideways || !strip?.placement) return sideways;
  const { placement } = strip;
  const travels = travelsOf(strip);

  /** The position at which the strip has first travelled so far. */
  const convert = (travel: number): number => {
    const between = (from: number, to: number): number =>
      (travel * sideways.scroller.sign - travels[from]!) / (travels[to]! - travels[from]!);
    for (let piece = 0; piece < PIECES; piece++) {
      const share = between(piece, piece + 1);
      if (share >= 0 && share <= 1) return positionAt(placement, piece + share);
    }
    // Beyond its ends, it is taken to go on at its mean pace. One that goes nowhere gives NaN.
    const share = between(0, PIECES);
    return isFinite(share) ? positionAt(placement, share * PIECES) : NaN;
  };
  return {
    ...sideways,
    ...toKeys(sideways.positions.map(convert)),
    scroller: placement.scroller,
    entry: convert(sideways.entry),
    exit: convert(sideways.exit),
  };
}
