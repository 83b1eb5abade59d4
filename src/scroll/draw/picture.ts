import type { TransformPart } from '../../keyframes/animator.js';
import type { Target } from '../item.js';
import { stillPosition, type CentredKeys } from './held-still.js';
import { keepParts, loadPlayer, revertPlayer, shiftPlayer, updatePlayer, type Player } from './player.js';
import { isMovement } from './writes.js';

/** What the keyframes are made from. */
export interface Layout extends CentredKeys {
  isMotionReduced: boolean;
}

/** An element's keyframes in the hands of its animator: a picture for every position. */
export class Picture {
  readonly #target: Target;
  /** Draws what follows the position. */
  player: Player | undefined;
  /** Draws the movement that reduced motion holds still. An instance has one position, so this needs its own. */
  #still: Player | undefined;
  #stillAt = NaN;
  /** Present while the animator has keyframes. */
  layout: Layout | undefined;

  constructor(target: Target) {
    this.#target = target;
  }

  /** Gives the animator the keyframes. It must have none. */
  load(layout: Layout): void {
    const target = this.#target;
    const { positions, isMotionReduced } = layout;
    const holdsStill =
      isMotionReduced &&
      !target.item.pin &&
      target.plan.frames.some(({ entries }) => entries.some(({ name }) => isMovement(name)));
    this.layout = layout;
    this.player = loadPlayer(
      target,
      this.player,
      positions,
      holdsStill ? (name) => !isMovement(name) : undefined,
    );
    this.#still = holdsStill ? loadPlayer(target, this.#still, positions, isMovement) : undefined;
    if (holdsStill) {
      this.#stillAt = stillPosition(target, layout, (position) =>
        updatePlayer(target, this.#still, position),
      );
    }
  }

  /** Moves the keyframes along with a shift of the page. Returns false if they have to be loaded again. */
  shift(layout: Layout): boolean {
    const before = this.layout;
    if (before?.isMotionReduced !== layout.isMotionReduced) return false;
    // What holds still looks the same wherever the keys are, so its keyframes can stay.
    if (!shiftPlayer(this.player, before.positions, layout.positions)) return false;
    this.layout = layout;
    return true;
  }

  keep(parts: TransformPart[]): void {
    keepParts(this.#still ?? this.player, parts);
  }

  paint(position: number): void {
    if (this.#still) updatePlayer(this.#target, this.#still, this.#stillAt);
    updatePlayer(this.#target, this.player, position);
  }

  /** Has the animator undo what it wrote beyond the timeline's properties. */
  revert(dropsKeyframes: boolean): void {
    if (!this.layout) return;
    revertPlayer(this.#target, this.player, dropsKeyframes);
    revertPlayer(this.#target, this.#still, dropsKeyframes);
    if (dropsKeyframes) this.layout = undefined;
  }
}
