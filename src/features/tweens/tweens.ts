import { cancelTick, requestTick } from '../../dom/clock.js';
import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import { hasListeners } from '../../core/loop/needs-frame.js';

/** What the browser plays holds its last picture, so those that land within this many ms are taken over together. */
const BATCH_WINDOW = 100;

/** When script next has to look at a mount that has a tween, on the scale of `performance.now()`. */
function dueTimeOf(engine: Engine, mount: Mount): number {
  const { item, plan } = mount;
  const { tween } = item.progress;
  const overlay = rendererOf(engine, mount)?.overlay;
  const isUnseen = overlay ? overlay.time && !overlay.updateRest : !plan.writes || mount.state === 'waiting';
  return isUnseen && !hasListeners(mount) && typeof tween?.pace === 'number' ? tween.begin + tween.pace : 0;
}

/** Returns the function that, after each frame, asks for the next one that tweens need: none while the browser plays them. */
export function createGlider(engine: Engine): (frame: Frame) => void {
  const { tweening, disposables } = engine;

  const glideOn = (): void =>
    engine.run((frame) => {
      frame.advancesTweens = true;
      if (frame.isPaused) return;
      for (const mount of tweening) if (dueTimeOf(engine, mount) <= frame.now) frame.toDraw.add(mount);
    });
  const wake = (): void => requestTick(glideOn);
  /** The landing that the timer is set for. */
  let awaited = Infinity;

  return ({ isPaused }) => {
    // The frame that ends the pause asks again.
    if (isPaused) return;
    let due = Infinity;
    for (const mount of tweening) due = Math.min(due, dueTimeOf(engine, mount));
    if (due !== awaited) disposables.stop(wake);
    awaited = due;
    if (!due) return wake();
    if (due > performance.now()) cancelTick(glideOn);
    if (tweening.size) disposables.later(wake, Math.min(due + BATCH_WINDOW - performance.now(), 2 ** 30));
  };
}
