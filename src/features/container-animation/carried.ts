import type { Mount } from '../../core/binding/mount.js';
import type { Job } from '../../core/measure/measurement.js';

/** Whether a mount's timeline moves its element sideways as the page scrolls down, and so carries what is in it. */
export const carriesSideways = ({ plan }: Mount): boolean =>
  !!plan.writes?.movesSideways && plan.options.axis !== 'x';

/** For the job of a card that a row carries: the position at which that row stops. */
export const carriedUntil: WeakMap<Job, number> = new WeakMap();
