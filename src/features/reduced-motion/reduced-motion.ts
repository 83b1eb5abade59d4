import type { Target } from '../../core/binding/item.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { windowOf } from '../../core/measure/axis.js';
import type { Media } from '../../core/measure/media.js';
import { holdOrJump, mayCoverPage } from './fixed-overlay.js';
import { holdMovement, holdsStill } from './hold-still.js';
import { FIXED_OVERLAY, isFixedOverlay, isMotionReduced, REDUCED } from './tags.js';

export function wantsLessMotion(media: Media, { element, plan }: Target): boolean {
  const { reducedMotion } = plan.options;
  if (reducedMotion === 'always' || reducedMotion === 'never') return reducedMotion === 'always';
  return !!media.matches('(prefers-reduced-motion: reduce)', windowOf(element));
}

const create = ({ media }: Engine): FeatureHooks => ({
  resolveAnchor({ mount, tags }) {
    // Movement holds where the anchor is in the middle of the view, so that has to be known.
    if (wantsLessMotion(media, mount)) return { isMeasured: true, tags: [...tags, REDUCED] };
  },
  resolveRange(job, { boxes }) {
    if (isMotionReduced(job) && mayCoverPage(job, boxes)) return { tags: [...job.tags, FIXED_OVERLAY] };
  },
  loader(mount, placement) {
    if (holdsStill(mount, placement)) return isFixedOverlay(placement) ? holdOrJump : holdMovement;
  },
});

/** `spark.reducedMotion`: movement holds still, and everything else goes on. */
export const reducedMotion: Feature = { name: 'reduced-motion', after: ['pin'], create };
