import { cancelTick, requestTick } from '../../dom/clock.js';
import { combine, listen } from '../../dom/listen.js';
import type { Item } from '../item/item.js';
import { remember } from '../measure/remember.js';
import type { Scroller } from '../measure/scroller.js';
import { restart } from '../progress/progress.js';
import type { Engine } from '../state/engine.js';
import type { Feature } from '../state/feature.js';

/** How many frames a router has to scroll a new page, and how many if the browser has to get a smooth scroll going. */
const GRACE = 2;
const SMOOTH_GRACE = 10;

interface Arrival {
  scroller: Scroller;
  /** Where that was when the item was last aimed, and in the last frame. */
  aimedAt: number;
  seenAt: number;
  framesLeft: number;
}

/** `once` is not spent on a position that a route change is about to leave, or that it glides through on its way up. */
export function newcomers({ running }: Engine): Feature {
  const arrivals = new Map<Item, Arrival>();
  const settle = (): void => running.stop(arrivals);

  function age(): void {
    arrivals.forEach((arrival, item) => {
      const { position } = arrival.scroller;
      if (position < arrival.seenAt) arrival.framesLeft = SMOOTH_GRACE;
      // A router scrolls from an effect, and React may run those a frame or two after the paint.
      else if ((item.member?.lead ?? item).awaitsEffects)
        arrival.framesLeft = Math.max(arrival.framesLeft, GRACE + 1);
      if (position > arrival.seenAt || !--arrival.framesLeft) arrivals.delete(item);
      arrival.seenAt = position;
    });
    if (arrivals.size) requestTick(age);
    else settle();
  }

  function welcome(item: Item, scroller: Scroller, framesLeft: number): void {
    arrivals.set(item, { scroller, aimedAt: scroller.position, seenAt: scroller.position, framesLeft });
    running.ensure(arrivals, () => {
      requestTick(age);
      // What the user scrolls is seen.
      return combine([
        listen(window, 'wheel touchmove keydown', settle),
        () => cancelTick(age),
        () => arrivals.clear(),
      ]);
    });
  }

  return {
    aiming({ steps }) {
      const graceOf = remember((source) =>
        getComputedStyle(source).scrollBehavior === 'smooth' ? SMOOTH_GRACE : GRACE,
      );
      for (const { mount, placement } of steps) {
        if (!mount.plan.options.once) continue;
        const { item } = mount;
        const { scroller } = placement;
        const arrival = arrivals.get(item);
        if (!item.progress.keys) welcome(item, scroller, graceOf(scroller.source));
        else if (arrival && scroller.position > arrival.aimedAt) arrivals.delete(item);
        else if (arrival) {
          if (scroller.position < arrival.aimedAt && !mount.plan.options.autoplay) restart(item.progress);
          Object.assign(arrival, { scroller, aimedAt: scroller.position });
        }
      }
    },
  };
}
