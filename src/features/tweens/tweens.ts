import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { hasListeners } from '../../core/loop/needs-frame.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { markAsTick } from './update-tween.js';

/** What the browser plays holds its last values, so tweens that end within this many ms are taken over together. */
const BATCH_WINDOW = 100;

/** When script next has to look at a mount that has a tween, on the scale of `performance.now()`. */
function dueTimeOf(engine: Engine, mount: Mount): number {
  const { tween } = mount.item.progress;
  const delegate = rendererOf(engine, mount)?.delegate;
  const isUnseen = delegate ? delegate.time && !delegate.updateRest : !mount.plan.writes || !mount.isRendered;
  return isUnseen && !hasListeners(mount) && typeof tween?.pace === 'number' ? tween.begin + tween.pace : 0;
}

function create(engine: Engine): FeatureHooks {
  const { disposables } = engine;
  const tweening = new Set<Mount>();
  /** The time that the timer is set for. */
  let awaited = Infinity;

  const tick = (): void =>
    engine.run((frame) => {
      markAsTick(frame);
      if (frame.isPaused) return;
      for (const mount of tweening) if (dueTimeOf(engine, mount) <= frame.now) frame.toDraw.add(mount);
    });
  const wake = (): void => requestTick(tick);

  function schedule(): void {
    let due = Infinity;
    for (const mount of tweening) due = Math.min(due, dueTimeOf(engine, mount));
    if (due !== awaited) disposables.stop(wake);
    awaited = due;
    if (!due) return wake();
    if (due > performance.now()) cancelTick(tick);
    if (tweening.size) disposables.later(wake, Math.min(due + BATCH_WINDOW - performance.now(), 2 ** 30));
  }

  return {
    unplaced: (mount) => void tweening.delete(mount),
    afterUpdate({ mounts }) {
      for (const mount of mounts) {
        if (mount.item.progress.tween) tweening.add(mount);
        else tweening.delete(mount);
      }
    },
    endFrame({ isPaused }) {
      // The frame that ends the pause asks again.
      if (!isPaused) schedule();
    },
  };
}

/** Asks for the frames that tweens need: one for each paint, and none while the browser plays them. */
export const tweens: Feature = {
  name: 'tweens',
  isUsedBy: ({ options }) => !!(options.duration || options.smooth),
  create,
};
