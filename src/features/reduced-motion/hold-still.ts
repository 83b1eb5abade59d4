import type { Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { holdOrJump, mayCoverPage } from './fixed-overlay.js';
import { hasMovement, holdMovement, holdsStill } from './held-layer.js';
import { anyWantsLessMotion, reducedMotion } from './reduced-motion.js';
import { FIXED_OVERLAY, isFixedOverlay, isMotionReduced } from './tags.js';

const create = (): FeatureHooks => ({
  resolveRange(job, { boxes }) {
    if (isMotionReduced(job) && mayCoverPage(job, boxes)) return { tags: [...job.tags, FIXED_OVERLAY] };
  },
  loader(mount, placement) {
    if (holdsStill(mount, placement)) return isFixedOverlay(placement) ? holdOrJump : holdMovement;
  },
});

/** Under reduced motion, movement holds still and everything else goes on. */
export const holdStill: Feature = {
  name: 'hold-still',
  requires: [reducedMotion],
  isUsedBy: hasMovement,
  isNeededBy: anyWantsLessMotion,
  create,
};
