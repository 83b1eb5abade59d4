import { followScroll } from '../progress/progress.js';
import type { Driver } from './mount.js';

/** The default: the drawn position is the scroll position. */
export const scrollDriver: Driver = {
  update: ({ item, placement, plan }) =>
    followScroll(item.progress, placement, placement.scroller, !!plan.options.once),
};
