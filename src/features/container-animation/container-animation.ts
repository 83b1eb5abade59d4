import { ownerOf } from '../../core/binding/item.js';
import { redraw, rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { perMeasurement, type Job } from '../../core/measure/measurement.js';
import type { Placement } from '../../core/measure/placement.js';
import { ENDLESS } from '../../core/measure/scroller.js';
import { toKeys, type Range } from '../../core/progress/keys.js';
import type { ElementRenderer } from '../../core/render/element-renderer.js';
import { parentOf } from '../../dom/elements.js';
import { carriedUntil, carriesSideways } from './carried.js';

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

function create(engine: Engine): FeatureHooks {
  const stateOf = perMeasurement(({ jobs }) => ({
    willBeOn: new Map(jobs.map((job) => [job.mount, !job.offCause])),
    containers: new Map<Job, Mount>(),
    travels: new Map<Mount, number[]>(),
  }));

  return {
    resolveAnchor(job, measurement) {
      if (job.offCause) return;
      const { willBeOn, containers } = stateOf(measurement);
      const owner = ownerOf(job.mount);
      const container = engine.mounts
        .around(parentOf(owner))
        .find((mount) => carriesSideways(mount) && (willBeOn.get(mount) ?? mount.placement));
      if (!container) return;
      containers.set(job, container);
      return { anchor: job.proxy ?? owner };
    },

    resolveRange(job, measurement) {
      const container = stateOf(measurement).containers.get(job);
      if (container && job.scroller && !measurement.boxes.canScroll(job.scroller.source, 'x'))
        return { dependsOn: container, maxScroll: ENDLESS };
    },

    mapRange(placement, job, measurement) {
      const { containers, travels } = stateOf(measurement);
      const container = containers.get(job);
      if (!container?.placement || job.dependsOn !== container) return;
      const renderer = rendererOf(engine, container);
      if (!renderer?.own) {
        // The row's travel is found by drawing it, so it cannot stay deferred. This card is measured again after it.
        container.mustRestyle = true;
        measurement.frame.toMeasure.add(container).add(job.mount);
        return;
      }
      // Keys that went by the row's old ones would give the card a wrong ratio until the row is measured.
      if (engine.changes.isOutdated(container) && !container.placement.scroller.isFrozen)
        measurement.frame.toMeasure.add(container).add(job.mount);
      if (!travels.has(container)) travels.set(container, travelsOf(engine, container, renderer));
      redraw(engine, measurement.frame, renderer);
      carriedUntil.set(job, container.placement.end);
      return carry(placement, container.placement, travels.get(container)!);
    },
  };
}

/** With `axis: 'x'` where nothing scrolls sideways, keys follow the ancestor that a timeline carries sideways. */
export const containerAnimation: Feature = {
  name: 'container-animation',
  // A card in a sliding pin is its own anchor.
  after: ['pin'],
  isUsedBy: ({ options }) => options.axis === 'x',
  create,
};
