import { cancelTick, requestTick } from '../../dom/clock.js';
import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { drawingOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import { isWatched } from '../../core/loop/needs-frame.js';

/** What the browser plays holds its last picture, so those that land within this many ms are taken over together. */
const LANDINGS = 100;

/** When script next has to look at a mount that is gliding, on the scale of `performance.now()`. */
function dueTimeOf(engine: Engine, mount: Mount): number {
  const { item, plan } = mount;
  const { glide } = item.progress;
  const overlay = drawingOf(engine, mount)?.overlay;
  const isUnseen = overlay ? overlay.time && !overlay.updateRest : !plan.writes || mount.state === 'waiting';
  return isUnseen && !isWatched(mount) && typeof glide?.pace === 'number' ? glide.begin + glide.pace : 0;
}

/** Returns the function that, after each frame, asks for the next one that glides need: none while the browser plays them. */
export function createGlider(engine: Engine): (frame: Frame) => void {
  const { gliding, running } = engine;

  const glideOn = (): void =>
    engine.run((frame) => {
      frame.movesGlides = true;
      if (frame.isPaused) return;
      for (const mount of gliding) if (dueTimeOf(engine, mount) <= frame.now) frame.toDraw.add(mount);
    });
  const wake = (): void => requestTick(glideOn);
  /** The landing that the timer is set for. */
  let awaited = Infinity;

  return ({ isPaused }) => {
    // The frame that ends the pause asks again.
    if (isPaused) return;
    let due = Infinity;
    for (const mount of gliding) due = Math.min(due, dueTimeOf(engine, mount));
    if (due !== awaited) running.stop(wake);
    awaited = due;
    if (!due) return wake();
    if (due > performance.now()) cancelTick(glideOn);
    if (gliding.size) running.later(wake, Math.min(due + LANDINGS - performance.now(), 2 ** 30));
  };
}
