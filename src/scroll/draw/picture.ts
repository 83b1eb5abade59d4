import type { Actor, AnimatorInstance, BundledActor, TransformPart } from '../../keyframes/animator.js';
import { stillPosition, type Layout } from './held-still.js';
import { isMovement } from './writes.js';
import type { Target } from '../item.js';
import { guard, reportThrow } from '../report.js';
import { addKeyframes } from '../../timeline/add-keyframes.js';

/** An animator's instance with its one actor. */
interface Player {
  instance: AnimatorInstance;
  actor: Actor & Partial<BundledActor>;
  /** Set if it draws the movement that reduced motion holds still. */
  heldAt?: number;
}

/** An element's keyframes in the hands of its animator: a picture for every position. What that throws is reported. */
export class Picture {
  private readonly target: Target;
  /** The first follows the position. An instance has one position, so what holds still needs a second. */
  players: Player[] = [];
  /** Present while the animator has keyframes. */
  layout: Layout | undefined;

  constructor(target: Target) {
    this.target = target;
  }

  load(layout: Layout): void {
    const { item, element, plan } = this.target;
    const holdsStill = layout.isMotionReduced && !item.pin && plan.writes.hasMovement;
    this.revert(true);
    this.layout = layout;
    guard(this.target, 'animator', () => {
      this.players = (holdsStill ? [false, true] : [false]).map((isHeld, index) => {
        const instance = this.players[index]?.instance ?? item.config.animator.instance();
        const actor = this.players[index]?.actor ?? instance.addActor({ context: element });
        addKeyframes(
          actor,
          plan.frames,
          layout.positions,
          (name) => isHeld === (holdsStill && isMovement(name)),
        );
        const heldAt = isHeld
          ? stillPosition(this.target, layout, (position) => instance.update(position))
          : undefined;
        return { instance, actor, heldAt };
      });
    });
  }

  /** Moves the keyframes along with a shift of the page. Returns false if they have to be loaded again. */
  shift(layout: Layout): boolean {
    const before = this.layout;
    const actor = this.players[0]?.actor;
    const isShift =
      before?.isMotionReduced === layout.isMotionReduced &&
      before.positions.every(
        (position, index) =>
          Math.abs(layout.positions[index]! - layout.start + before.start - position) < 1e-6,
      );
    if (!isShift || !actor?.moveKeyframes) return false;
    // Adding the distance would leave a keyframe a rounding error away from its key. What holds still can stay.
    actor.moveKeyframes((position) => layout.positions[before.positions.indexOf(position)]!);
    this.layout = layout;
    return true;
  }

  keep(parts: TransformPart[]): void {
    this.players.at(-1)?.actor.keepTransform?.(parts);
  }

  paint(position: number): void {
    // No `guard`: this runs for every moving element in every frame, and a closure would double its cost.
    try {
      for (const player of this.players) player.instance.update(player.heldAt ?? position);
    } catch (error) {
      reportThrow(this.target, 'animator', error);
    }
  }

  /** Has the animator undo what it wrote beyond the timeline's properties. */
  revert(dropsKeyframes?: boolean): void {
    guard(this.target, 'animator', () => {
      for (const player of this.layout ? this.players : []) {
        player.instance.revert?.();
        if (dropsKeyframes) player.actor.removeAllKeyframes();
      }
    });
    if (dropsKeyframes) this.layout = undefined;
  }
}
