import { rendererOf } from '../../core/binding/lifecycle.js';
import type { FrameTime, PlacedMount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import { advance } from './motion.js';

/** The frames in which tweens move on. There is one for each paint. */
const ticks = new WeakSet<FrameTime>();
const starting = new WeakMap<FrameTime, PlacedMount[]>();

export const markAsTick = (frame: FrameTime): void => void ticks.add(frame);

/** The mounts that have begun to play forwards in this frame, from a standstill. Ask once the drivers have run. */
export const startingIn = (frame: FrameTime): readonly PlacedMount[] => starting.get(frame) ?? [];

/** For drivers that use tweens: moves a mount's tween on, and then has `retarget` say where it is to go. */
export function updateTween(
  engine: Engine,
  mount: PlacedMount,
  frame: FrameTime,
  retarget: (now: number) => void,
): void {
  const { progress } = mount.item;
  // What the browser plays is shown at its own time, which is that of the frame's start.
  const now = (progress.tween && rendererOf(engine, mount)?.delegate?.time?.()) ?? frame.now;
  if (ticks.has(frame) || progress.tween?.isLinear) advance(progress, now);
  const wasStill = !progress.tween;
  retarget(now);
  const { tween } = progress;
  if (!wasStill || !tween?.isLinear || tween.to <= tween.from) return;
  if (!starting.has(frame)) starting.set(frame, []);
  starting.get(frame)!.push(mount);
}
