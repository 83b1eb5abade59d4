import { parentOf } from '../../dom/elements.js';
import type { Drawing } from '../../core/render/element-renderer.js';
import { ownerOf } from '../../core/binding/item.js';
import type { Placement } from '../../core/measure/locate.js';
import { ENDLESS } from '../../core/measure/scroller.js';
import { toKeys, type Range } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import { drawingOf, redraw } from '../../core/binding/lifecycle.js';
import type { Job } from '../../core/measure/measurement.js';
import type { Mount } from '../../core/binding/mount.js';

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 100;

const positionAt = ({ start, end }: Range, piece: number): number => start + ((end - start) * piece) / PIECES;

/** How far a strip has moved to the left at the start of each piece of its timeline. */
function travelsOf({ drawings }: Engine, strip: Mount, drawing: Drawing): number[] {
  const left = (): number => {
    drawings.transitions.skip();
    return strip.element.getBoundingClientRect().left;
  };
  drawing.unmove();
  const origin = left();
  return Array.from({ length: PIECES + 1 }, (_, piece) => {
    drawing.tryOut(strip.picture!, positionAt(strip.placement!, piece));
    return origin - left();
  });
}

/** Turns keys that were found as if the strip scrolled sideways into positions of the scroller that moves it. */
function carry(sideways: Placement, strip: Placement, travels: number[]): Placement {
  /** The position at which the strip has first travelled so far. */
  const convert = (travel: number): number => {
    const between = (from: number, to: number): number =>
      (travel * sideways.scroller.sign - travels[from]!) / (travels[to]! - travels[from]!);
    for (let piece = 0; piece < PIECES; piece++) {
      const share = between(piece, piece + 1);
      if (share >= 0 && share <= 1) return positionAt(strip, piece + share);
    }
    // Beyond its ends, it is taken to go on at its mean pace. One that goes nowhere gives NaN.
    const share = between(0, PIECES);
    return isFinite(share) ? positionAt(strip, share * PIECES) : NaN;
  };
  return {
    ...sideways,
    ...toKeys(sideways.positions.map(convert)),
    triggers: sideways.triggers?.map(convert),
    scroller: strip.scroller,
    entry: convert(sideways.entry),
    exit: convert(sideways.exit),
  };
}

/** With `axis: 'x'` where nothing scrolls sideways, keys follow the ancestor that a timeline carries sideways. */
export function strips(engine: Engine): Feature {
  /** These last for one measurement. */
  const stripOf = new Map<Job, Mount>();
  const travels = new Map<Mount, number[]>();

  return {
    prepare({ jobs }) {
      const sideways = jobs.filter((job) => job.axis === 'x' && !job.offCause);
      if (!sideways.length) return;
      const willBeOn = new Map(jobs.map((job) => [job.mount, !job.offCause]));
      const isStrip = (mount: Mount): boolean =>
        !!mount.plan.writes?.movesSideways &&
        mount.plan.options.axis !== 'x' &&
        (willBeOn.get(mount) ?? mount.state !== 'off');
      for (const job of sideways) {
        const owner = ownerOf(job.mount);
        const strip = engine.mounts.around(parentOf(owner)).find(isStrip);
        if (!strip) continue;
        stripOf.set(job, strip);
        job.anchor = job.proxy ?? owner;
      }
    },

    bound({ boxes }) {
      for (const job of stripOf.keys()) {
        if (!job.scroller || boxes.canScroll(job.scroller.source, 'x')) continue;
        job.isLate = true;
        job.farEnd = ENDLESS;
      }
    },

    located(job, { frame }) {
      const strip = job.isLate && stripOf.get(job);
      if (!strip || !strip.placement || !job.placement) return;
      const drawing = drawingOf(engine, strip);
      if (!drawing?.own) {
        // Only its picture tells how it travels, so it cannot wait for one. This is measured again after it.
        strip.mustRestyle = true;
        frame.toMeasure.add(strip).add(job.mount);
        return;
      }
      if (!travels.has(strip)) travels.set(strip, travelsOf(engine, strip, drawing));
      redraw(engine, frame, drawing);
      job.placement = carry(job.placement, strip.placement, travels.get(strip)!);
      job.rowEnd = strip.placement.end;
    },

    measured() {
      stripOf.clear();
      travels.clear();
    },
  };
}
