import type { Placement } from '../../core/measure/placement.js';

type Tagged = Pick<Placement, 'tags'>;

export const REDUCED = 'motion-reduced';
export const FIXED_OVERLAY = 'fixed-overlay';

export const isMotionReduced = ({ tags }: Tagged): boolean => tags.includes(REDUCED);

/** Under reduced motion: whether the element is fixed, and large enough to hide the page. */
export const isFixedOverlay = ({ tags }: Tagged): boolean => tags.includes(FIXED_OVERLAY);
