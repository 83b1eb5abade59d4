import { rootItemOf, type Item } from '../../core/binding/item.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { memoize } from '../../core/measure/memoize.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { restart } from '../../core/progress/progress.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { combine, listen } from '../../dom/listen.js';
import { awaitingEffects } from './awaiting-effects.js';

/** How many frames a router has to scroll a new page, and how many if the browser has to get a smooth scroll going. */
const GRACE = 2;
const SMOOTH_GRACE = 10;

/**
 * `scrollTo({ behavior: 'smooth' })` fires no event until the page moves. So a smooth scroll may still begin this many
 * frames later.
 */
const LATE_SMOOTH_GRACE = SMOOTH_GRACE - GRACE;

interface Arrival {
  scroller: Scroller;
  /** The scroller's position when the item was last updated, and in the last frame. */
  updatedAt: number;
  seenAt: number;
  /** From 0 down, only a smooth scroll counts. It is recognised by the page going up in two frames in a row. */
  framesLeft: number;
  hasRisen?: boolean;
}

function create({ mounts, run, disposables }: Engine): FeatureHooks {
  const arrivals = new Map<Item, Arrival>();
  const settle = (): void => disposables.stop(arrivals);

  function age(): void {
    const late: Item[] = [];
    arrivals.forEach((arrival, item) => {
      const { position } = arrival.scroller;
      const rises = position < arrival.seenAt;
      const isLateSmoothScroll = rises && arrival.hasRisen && arrival.framesLeft <= 0;
      if (isLateSmoothScroll) late.push(item);
      if (isLateSmoothScroll || (rises && arrival.framesLeft > 0)) arrival.framesLeft = SMOOTH_GRACE;
      // A router scrolls from an effect, and React may run those a frame or two after the paint.
      else if (awaitingEffects.has(rootItemOf(item)))
        arrival.framesLeft = Math.max(arrival.framesLeft, GRACE + 1);
      const hasExpired = --arrival.framesLeft <= (position ? -LATE_SMOOTH_GRACE : 0);
      if (position > arrival.seenAt || hasExpired) arrivals.delete(item);
      arrival.seenAt = position;
      arrival.hasRisen = rises;
    });
    if (late.length)
      run(({ toDraw }) =>
        late.flatMap((item) => mounts.of(item) ?? []).forEach((mount) => toDraw.add(mount)),
      );
    if (arrivals.size) requestTick(age);
    else settle();
  }

  function track(item: Item, scroller: Scroller, framesLeft: number): void {
    arrivals.set(item, { scroller, updatedAt: scroller.position, seenAt: scroller.position, framesLeft });
    disposables.ensure(arrivals, () => {
      requestTick(age);
      // Input ends the guard: what the user scrolls past has really been seen.
      return combine([
        listen(window, 'wheel touchmove keydown', settle),
        () => cancelTick(age),
        () => arrivals.clear(),
      ]);
    });
  }

  return {
    beforeUpdate(frame) {
      const graceOf = memoize((source) =>
        getComputedStyle(source).scrollBehavior === 'smooth' ? SMOOTH_GRACE : GRACE,
      );
      for (const mount of frame.mounts) {
        if (!mount.plan.options.once) continue;
        const { item } = mount;
        const { scroller } = mount.placement;
        const arrival = arrivals.get(item);
        if (!item.progress.keys) track(item, scroller, graceOf(scroller.source));
        else if (arrival && scroller.position > arrival.updatedAt) arrivals.delete(item);
        else if (arrival && arrival.framesLeft > 0) {
          if (scroller.position < arrival.updatedAt && !mount.plan.options.autoplay) restart(item.progress);
          Object.assign(arrival, { scroller, updatedAt: scroller.position });
        }
      }
    },
  };
}

/**
 * A new route mounts at the old scroll position, before the router scrolls to the top. This keeps `once` timelines from
 * being used up at that position, or on the way up.
 */
export const routeChangeGuard: Feature = {
  name: 'route-change-guard',
  isUsedBy: ({ options }) => !!options.once,
  create,
};
