import { lineageOf } from '../dom/elements.js';
import { skipTransitions } from './draw/finish.js';
import type { Axis } from './measure/axis.js';
import { footprintOf } from './measure/footprint.js';
import type { Mount } from './mounts.js';
import { PAST } from './progress/keys.js';

/** Each key that is tried costs a layout. A timeline with more has its first few tried, and its last. */
const MOST_KEYS = 4;

/**
 * Finds out, by drawing them at their keys, which timelines really move other content. A name cannot tell:
 * `--glow` may be a height, and the `width` of a progress bar moves nothing down.
 */
export function findPushes(mounts: Mount[]): Axis[][] {
  const readAll = (write: (mount: Mount) => void): Record<Axis, string>[] => {
    mounts.forEach(write);
    skipTransitions();
    return mounts.map(({ element }) => footprintOf(element));
  };
  const rounds = [readAll(({ drawing }) => drawing.lift())];
  const count = Math.min(
    MOST_KEYS,
    mounts.reduce((most, { plan }) => Math.max(most, plan.frames.length), 0),
  );
  for (let key = 1; key <= count; key++) {
    rounds.push(
      readAll(({ drawing, placement }) => {
        if (!placement) return;
        const position = key < count ? (placement.positions[key - 1] ?? NaN) : NaN;
        drawing.paint(isNaN(position) ? placement.end + PAST : position);
      }),
    );
  }
  return mounts.map((_, index) =>
    (['x', 'y'] as const).filter((axis) => new Set(rounds.map((round) => round[index]?.[axis])).size > 1),
  );
}

/** Whether a mount moves the content of its scroller, and not just that of a fixed header or the like. */
export function pushesScroller({ element, placement, pushes }: Mount): boolean {
  if (!placement || !pushes?.includes(placement.scroller.axis)) return false;
  for (const holder of lineageOf(element)) {
    if (holder === placement.scroller.source || holder === element.ownerDocument.body) break;
    if (getComputedStyle(holder).position === 'fixed') return false;
  }
  return true;
}
