import { parentOf } from '../dom/elements.js';
import { skipTransitions } from './draw/finish.js';
import { traceStrip, type Waypoint } from './measure/carried.js';
import type { Placement } from './measure/locate.js';
import { Scroller } from './measure/scroller.js';
import type { Mount, Mounts } from './mounts.js';

/** An element that a timeline of ours moves sideways, with what it carries. */
export interface Strip {
  placement: Placement;
  /** The x axis of the strip's scroller, whose sides the keys meet. */
  sideways: Scroller;
  route: Waypoint[];
}

/** The mount that would carry one whose axis is x, if nothing scrolls that way. */
export function carrierOf({ element, plan }: Mount, mounts: Mounts): Mount | undefined {
  if (plan.options.axis !== 'x') return;
  return mounts
    .around(parentOf(element))
    .find(({ plan, placement }) => plan.writes.movesSideways && placement?.scroller.axis === 'y');
}

/** Draws a carrier along its whole timeline, to learn where it is when. It has to be drawn again afterwards. */
export function readStrip({ element, drawing, placement }: Mount): Strip | undefined {
  if (!placement) return;
  const sideways = new Scroller(placement.scroller.source, 'x');
  sideways.readSize(false);
  const left = (): number => {
    skipTransitions();
    return element.getBoundingClientRect().left;
  };
  drawing.unmove();
  const origin = left();
  const route = traceStrip(placement, (position) => {
    drawing.paint(position);
    return (origin - left()) * sideways.sign;
  });
  if (route.length) return { placement, sideways, route };
}
