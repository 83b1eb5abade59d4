import { parentOf } from '../../dom/elements.js';
import type { ElementRenderer } from '../../core/render/element-renderer.js';
import { ownerOf } from '../../core/binding/item.js';
import type { Placement } from '../../core/measure/locate.js';
import { ENDLESS } from '../../core/measure/scroller.js';
import { toKeys, type Range } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import { rendererOf, redraw } from '../../core/binding/lifecycle.js';
import type { Job } from '../../core/measure/measurement.js';
import type { Mount } from '../../core/binding/mount.js';

/** With this many straight pieces, an ordinary ease over 2000px is followed to within a pixel. */
const PIECES = 100;

const positionAt = ({ start, end }: Range, piece: number): number => start + ((end - start) * piece) / PIECES;

/** How far a container has moved to the left at the start of each piece of its timeline. */
function travelsOf({ renderers }: Engine, container: Mount, renderer: ElementRenderer): number[] {
  const left = (): number => {
    renderers.transitions.skip();
    return container.element.getBoundingClientRect().left;
  };
  renderer.resetTransform();
  const origin = left();
  return Array.from({ length: PIECES + 1 }, (_, piece) => {
    renderer.preview(container.player!, positionAt(container.placement!, piece));
    return origin - left();
  });
}

/** Turns keys that were found as if the container scrolled sideways into positions of the scroller that moves it. */
function carry(sideways: Placement, container: Placement, travels: number[]): Placement {
  /** The position at which the container has first travelled so far. */
  const convert = (travel: number): number => {
    const between = (from: number, to: number): number =>
      (travel * sideways.scroller.sign - travels[from]!) / (travels[to]! - travels[from]!);
    for (let piece = 0; piece < PIECES; piece++) {
      const share = between(piece, piece + 1);
      if (share >= 0 && share <= 1) return positionAt(container, piece + share);
    }
    // Beyond its ends, it is taken to go on at its mean pace. One that goes nowhere gives NaN.
    const share = between(0, PIECES);
    return isFinite(share) ? positionAt(container, share * PIECES) : NaN;
  };
  return {
    ...sideways,
    ...toKeys(sideways.positions.map(convert)),
    triggers: sideways.triggers?.map(convert),
    scroller: container.scroller,
    entry: convert(sideways.entry),
    exit: convert(sideways.exit),
  };
}

/** With `axis: 'x'` where nothing scrolls sideways, keys follow the ancestor that a timeline carries sideways. */
export function containerAnimation(engine: Engine): Feature {
  /** These last for one measurement. */
  const containerOf = new Map<Job, Mount>();
  const travels = new Map<Mount, number[]>();

  return {
    prepare({ jobs }) {
      const sideways = jobs.filter((job) => job.axis === 'x' && !job.offCause);
      if (!sideways.length) return;
      const willBeOn = new Map(jobs.map((job) => [job.mount, !job.offCause]));
      const isContainer = (mount: Mount): boolean =>
        !!mount.plan.writes?.movesSideways &&
        mount.plan.options.axis !== 'x' &&
        (willBeOn.get(mount) ?? mount.state !== 'off');
      for (const job of sideways) {
        const owner = ownerOf(job.mount);
        const container = engine.mounts.around(parentOf(owner)).find(isContainer);
        if (!container) continue;
        containerOf.set(job, container);
        job.anchor = job.proxy ?? owner;
      }
    },

    bound({ boxes }) {
      for (const job of containerOf.keys()) {
        if (!job.scroller || boxes.canScroll(job.scroller.source, 'x')) continue;
        job.isLate = true;
        job.maxScroll = ENDLESS;
      }
    },

    located(job, { frame }) {
      const container = job.isLate && containerOf.get(job);
      if (!container || !container.placement || !job.placement) return;
      const renderer = rendererOf(engine, container);
      if (!renderer?.own) {
        // Only its player tells how it travels, so it cannot wait for one. This is measured again after it.
        container.mustRestyle = true;
        frame.toMeasure.add(container).add(job.mount);
        return;
      }
      if (!travels.has(container)) travels.set(container, travelsOf(engine, container, renderer));
      redraw(engine, frame, renderer);
      job.placement = carry(job.placement, container.placement, travels.get(container)!);
      job.rowEnd = container.placement.end;
    },

    measured() {
      containerOf.clear();
      travels.clear();
    },
  };
}
