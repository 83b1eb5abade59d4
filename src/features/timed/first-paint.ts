import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { startingIn } from '../tweens/update-tween.js';
import { timed } from './timed.js';

/** A paint that comes within this many ms is on time. Moving a start means making its native animations anew. */
const ON_TIME = 50;

function create(engine: Engine): FeatureHooks {
  /** Those that have started and are not painted yet, with the time that their clock counts from. */
  const unpainted = new Map<Mount, number>();

  function onPaint(now: number): void {
    if ([...unpainted.values()].some((since) => now - since > ON_TIME)) engine.run(() => {});
    unpainted.clear();
  }

  return {
    start: () => () => {
      cancelTick(onPaint);
      unpainted.clear();
    },

    // Frames may run before a late paint. Each moves the start on, or the beginning of the animation would never be
    // seen.
    beginFrame({ now, toDraw }) {
      for (const [mount, since] of unpainted) {
        const { progress } = mount.item;
        if (!progress.tween?.isLinear || now - since <= ON_TIME) continue;
        progress.tween = { ...progress.tween, begin: progress.tween.begin + now - since };
        unpainted.set(mount, now);
        toDraw.add(mount);
      }
    },

    afterUpdate(frame) {
      if (!frame.isRequested) return;
      for (const mount of startingIn(frame)) unpainted.set(mount, frame.now);
      if (unpainted.size) requestTick(onPaint);
    },
  };
}

/** A timed timeline that starts in a commit starts at the next paint, as a CSS animation does, however late that is. */
export const firstPaint: Feature = {
  name: 'first-paint',
  requires: [timed],
  isUsedBy: ({ options }) => !!options.duration,
  create,
};
