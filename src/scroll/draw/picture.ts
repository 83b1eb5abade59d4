import type { Actor, AnimatorInstance, BundledActor, TransformPart } from '../../keyframes/animator.js';
import { addKeyframes } from '../../timeline/add-keyframes.js';
import type { Target } from '../item.js';
import { guard, reportThrow } from '../report.js';
import { stillPosition, type Layout } from './held-still.js';
import { isMovement } from './writes.js';

/** An animator's instance with its one actor. */
interface Player {
  instance: AnimatorInstance;
  actor: Actor & Partial<BundledActor>;
}

/** An element's keyframes in the hands of its animator: a picture for every position. What that throws is reported. */
export class Picture {
  readonly #target: Target;
  /** Draws what follows the position. */
  #player: Player | undefined;
  /** Draws the movement that reduced motion holds still. An instance has one position, so this needs its own. */
  #still: Player | undefined;
  #stillAt = 0;
  /** Present while the animator has keyframes. */
  layout: Layout | undefined;

  constructor(target: Target) {
    this.#target = target;
  }

  get instance(): AnimatorInstance | undefined {
    return this.#player?.instance;
  }

  load(layout: Layout): void {
    const target = this.#target;
    const holdsStill = layout.isMotionReduced && !target.item.pin && target.plan.writes.hasMovement;
    this.unload();
    this.layout = layout;
    this.#player = this.#fill(this.#player, layout, (name) => !holdsStill || !isMovement(name));
    this.#still = holdsStill ? this.#fill(this.#still, layout, isMovement) : undefined;
    if (holdsStill)
      this.#stillAt = stillPosition(target, layout, (position) => this.#update(this.#still, position));
  }

  /** Moves the keyframes along with a shift of the page. Returns false if they have to be loaded again. */
  shift(layout: Layout): boolean {
    const before = this.layout;
    const actor = this.#player?.actor;
    if (!actor?.moveKeyframes || before?.isMotionReduced !== layout.isMotionReduced) return false;
    const distance = layout.start - before.start;
    const moves = new Map(before.positions.map((position, index) => [position, layout.positions[index]]));
    if (
      !layout.positions.every(
        (position, index) => Math.abs(position - distance - before.positions[index]!) < 1e-6,
      )
    )
      return false;
    // Adding the distance would leave a keyframe a rounding error away from its key. What holds still can stay.
    actor.moveKeyframes((position) => moves.get(position) ?? position);
    this.layout = layout;
    return true;
  }

  keep(parts: TransformPart[]): void {
    (this.#still ?? this.#player)?.actor.keepTransform?.(parts);
  }

  paint(position: number): void {
    this.#update(this.#still, this.#stillAt);
    this.#update(this.#player, position);
  }

  /** Has the animator undo what it wrote beyond the timeline's properties. */
  revert(): void {
    this.#withEach((player) => player.instance.revert?.());
  }

  unload(): void {
    this.revert();
    this.#withEach((player) => player.actor.removeAllKeyframes());
    this.layout = undefined;
  }

  #withEach(call: (player: Player) => void): void {
    for (const player of [this.#player, this.#still]) {
      if (player && this.layout) guard(this.#target, 'animator', () => call(player));
    }
  }

  /** Gives the wanted properties to a player, which is made if there is none yet. */
  #fill(player: Player | undefined, layout: Layout, isWanted: (name: string) => boolean): Player | undefined {
    const { item, element, plan } = this.#target;
    guard(this.#target, 'animator', () => {
      const instance = player?.instance ?? item.config.animator.instance();
      player ??= { instance, actor: instance.addActor({ context: element }) };
      addKeyframes(player.actor, plan.frames, layout.positions, isWanted);
    });
    return player;
  }

  #update(player: Player | undefined, position: number): void {
    // No `guard`: this runs for every moving element in every frame, and a closure would double its cost.
    try {
      player?.instance.update(position);
    } catch (error) {
      reportThrow(this.#target, 'animator', error);
    }
  }
}
