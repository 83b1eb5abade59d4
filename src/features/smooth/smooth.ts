import type { Driver } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { isMotionReduced } from '../reduced-motion/tags.js';
import { tweens } from '../tweens/tweens.js';
import { updateTween } from '../tweens/update-tween.js';
import { catchUp } from './catch-up.js';

function create(engine: Engine): FeatureHooks {
  const driver: Driver = {
    update(mount, frame) {
      const { item, placement, plan } = mount;
      updateTween(engine, mount, frame, (now) =>
        catchUp(item.progress, placement, placement.scroller, plan.options, now),
      );
    },
  };
  return { driver: (_, placement) => (isMotionReduced(placement) ? undefined : driver) };
}

/** `spark.smooth`: the drawn position trails the scroll position. */
export const smooth: Feature = {
  name: 'smooth',
  requires: [tweens],
  isUsedBy: ({ options }) => !!options.smooth && !options.duration,
  create,
};
