import type { Actor, AnimatorInstance, BundledActor, TransformPart } from '../../keyframes/animator.js';
import { addKeyframes } from '../../timeline/add-keyframes.js';
import type { Target } from '../item.js';
import { guard, reportThrow } from '../report.js';

/** An animator's instance with its one actor. Whatever either of them throws is reported here. */
export interface Player {
  instance: AnimatorInstance;
  actor: Actor & Partial<BundledActor>;
}

/** Gives the wanted properties to a player that has no keyframes. One is made if there is none yet. */
export function loadPlayer(
  target: Target,
  player: Player | undefined,
  positions: number[],
  isWanted?: (name: string) => boolean,
): Player | undefined {
  // No `guard`, to spare each element a closure at mount.
  try {
    if (!player) {
      const instance = target.item.config.animator.instance();
      player = { instance, actor: instance.addActor({ context: target.element }) };
    }
    addKeyframes(player.actor, target.plan.frames, positions, isWanted);
  } catch (error) {
    reportThrow(target, 'animator', error);
  }
  return player;
}

export function updatePlayer(target: Target, player: Player | undefined, position: number): void {
  // No `guard`: this runs for every moving element in every frame, and a closure would double its cost.
  try {
    player?.instance.update(position);
  } catch (error) {
    reportThrow(target, 'animator', error);
  }
}

export function revertPlayer(target: Target, player: Player | undefined, dropsKeyframes: boolean): void {
  if (!player) return;
  guard(target, 'animator', () => {
    player.instance.revert?.();
    if (dropsKeyframes) player.actor.removeAllKeyframes();
  });
}

export const keepParts = (player: Player | undefined, parts: TransformPart[]): void =>
  player?.actor.keepTransform?.(parts);

/** Moves a player's keyframes if all have shifted alike. Returns false if they have to be made again. */
export function shiftPlayer(player: Player | undefined, from: number[], to: number[]): boolean {
  const distances = to.map((position, index) => position - (from[index] ?? NaN));
  const [first = NaN] = distances;
  if (!player?.actor.moveKeyframes || !distances.every((distance) => Math.abs(distance - first) < 1e-6)) {
    return false;
  }
  // Adding the distance would leave a keyframe a rounding error away from its key.
  const moves = new Map(from.map((position, index) => [position, to[index]]));
  player.actor.moveKeyframes((position) => moves.get(position) ?? position);
  return true;
}
