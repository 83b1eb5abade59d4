import type { MeasureInput } from '../../core/measure/locate.js';
import type { Placement } from '../../core/measure/placement.js';

export const PINNED = 'pinned';

/** Whether a job or a placement is in a `SparkPin` that holds. */
export const isPinned = ({ tags }: Pick<Placement, 'tags'>): boolean => tags.includes(PINNED);

/** The outer element of that pin. */
export const pinOf = (job: Readonly<MeasureInput>): Element | undefined =>
  isPinned(job) ? job.scrollsWith : undefined;
