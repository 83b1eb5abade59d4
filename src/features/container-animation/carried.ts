import type { Mount } from '../../core/binding/mount.js';
import type { Plan } from '../../core/binding/plan.js';
import type { Job } from '../../core/measure/measurement.js';
import { commonProperty } from '../../keyframes/traits.js';

const SIDEWAYS = ['translateX', 'transform', 'translate', 'left'];

export const movesSideways = ({ writes }: Plan): boolean =>
  !!writes?.entries.some(({ name }) => SIDEWAYS.includes(commonProperty(name).id));

/** Whether a mount's timeline moves its element sideways as the page scrolls down, and so carries what is in it. */
export const carriesSideways = ({ plan }: Mount): boolean => plan.options.axis !== 'x' && movesSideways(plan);

/** For the job of a card that a row carries: the position at which that row stops. */
export const carriedUntil: WeakMap<Job, number> = new WeakMap();
