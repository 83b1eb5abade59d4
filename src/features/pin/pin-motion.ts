import { DEFAULT_CONFIG, type Config } from '../../core/binding/config.js';
import type { Description } from '../../core/binding/description.js';
import type { Binding, Engine } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';

import type { Job } from '../../core/measure/measurement.js';
import { combine, type Undo } from '../../dom/listen.js';
import { CARRIED, heldIn, rowIn } from '../../dom/pin-markup.js';
import { isInFixedPage, scrollContainerOf } from '../../dom/scroll-container.js';
import { sidewaysFallback } from '../../dom/sideways-fallback.js';
import type { Animator } from '../../keyframes/animator.js';
import { equal } from '../../timeline/equal.js';
import type { SparkOptions } from '../../timeline/options.js';
import { isPrinting } from '../print/is-printing.js';
import { prefersLessMotion } from '../reduced-motion/reduced-motion.js';
import { pin } from './pin.js';
import { childStartsOf, rowTimeline, travelOf } from './row-timeline.js';

/** Keys with nothing to draw. They have the pin measured whenever the page around it changes. */
const STILL = { from: 0, to: 0 };

/** A sticky box near the top of a container that never scrolls is pushed down for good, by this much. */
function pushOf(held: HTMLElement): number {
  const push = held.offsetTop + held.offsetHeight - (held.nextElementSibling as HTMLElement).offsetTop;
  // Each of the three is rounded.
  return push > 1 ? push : 0;
}

/** What keeps the held box in place, where it sticks to something other than what scrolls. */
function holdingOf(held: Element, { scroller, defaultRange }: Readonly<Job>): object {
  const container = scrollContainerOf(held);
  if (!container || !defaultRange || container === scroller?.source) return STILL;
  // `fixed-page-pin.ts` holds it there.
  if (scroller?.view && isInFixedPage(held)) return STILL;
  const push = pushOf(held as HTMLElement);
  return { from: { y: -push }, to: { y: defaultRange.end - defaultRange.start - push } };
}

/** How the row of a sliding pin moves. */
export type RowOptions = Pick<SparkOptions, 'smooth' | 'snap'>;

export interface PinMotion {
  update(options: RowOptions | undefined): void;
  stop: Undo;
}

/** Gives a `SparkPin` timelines of its own: one carries its row sideways, and one holds it where it cannot stick. */
export function movePin(engine: Engine, animator: Animator, outer: Element): PinMotion {
  const held = heldIn(outer);
  if (!held) return { update() {}, stop() {} };
  const row = rowIn(held);
  const config: Config = { ...DEFAULT_CONFIG, animator, debug: false };
  row?.setAttribute(CARRIED, '');
  // Under reduced motion too: a row that held still would hide its content, and a hold is no motion.
  const sliding: Description = { pin: outer, spark: { reducedMotion: 'never' } };
  // The hold has to keep pace with scrolling, so its range is not fitted into a page that ends early.
  const holding: Description = { pin: outer, spark: { reducedMotion: 'never', clamp: false } };
  const hold = engine.bind(config, held, { ...holding, timeline: STILL });
  const slide = row && engine.bind(config, row, { ...sliding, timeline: rowTimeline(0) });
  const fallback = sidewaysFallback(outer);
  let rowOptions: RowOptions = {};

  function redescribe(binding: Binding, changes: Description): void {
    const description = { ...binding.item.description, ...changes };
    // The same description would be no change, but it would cost a frame.
    if (!equal(description, binding.item.description)) binding.update(description);
  }

  function describeRow(row: Element, travel: number): Description {
    const options = prefersLessMotion(engine.media, row) || !travel ? {} : rowOptions;
    return {
      timeline: rowTimeline(travel, options.snap ? childStartsOf(row, travel) : []),
      spark: { ...sliding.spark, ...options },
    };
  }

  function update(options: RowOptions | undefined): void {
    const next = { smooth: options?.smooth, snap: options?.snap };
    if (!slide || (equal(next.smooth, rowOptions.smooth) && equal(next.snap, rowOptions.snap))) return;
    rowOptions = next;
    const mount = engine.mounts.of(hold.item);
    // Measuring the held box describes the row anew. One that is not mounted yet is about to be measured.
    if (mount) engine.run((frame) => frame.toMeasure.add(mount));
    engine.flush();
  }

  const hooks: FeatureHooks = {
    committed(items, frame) {
      if (!slide || !items.includes(slide.item)) return;
      // The keys of the cards go by the way that the row takes.
      for (const mount of engine.mounts.all())
        if (mount.plan.options.axis === 'x' && row.contains(mount.element)) frame.toMeasure.add(mount);
    },
    resolveAnchor({ mount, offCause }, { frame }) {
      // Paper does not scroll.
      if (mount.item === hold.item && !offCause && isPrinting(frame)) return { offCause: 'print' };
    },
    located(job, { frame }) {
      if (job.mount.item !== hold.item || !job.placement) return;
      redescribe(hold, { timeline: holdingOf(held, job) });
      if (!slide) return;
      const travel = travelOf(held);
      // A frame that scrolls is what the held box sticks to, so the hold is worked out again.
      if (fallback.update(travel ? job.placement.scroller.maxScroll : Infinity))
        frame.toMeasure.add(job.mount);
      redescribe(slide, describeRow(row, fallback.isOn() ? 0 : travel));
    },
    unplaced({ item, offCause }) {
      // With no cause, the hold has only been given a new timeline.
      if (item === hold.item && offCause) fallback.stop();
    },
  };
  const stop = combine([
    engine.use({ name: 'pin-motion', requires: [pin], create: () => hooks }),
    () => hold.undo(),
    () => slide?.undo(),
    fallback.stop,
    () => row?.removeAttribute(CARRIED),
  ]);
  return { update, stop };
}
