import type { Actor, AnimatorInstance, BundledActor, TransformPart } from '../../keyframes/animator.js';
import { isMovement } from '../../keyframes/traits.js';
import { isCurve } from '../../keyframes/values.js';
import { addKeyframes } from '../../timeline/add-keyframes.js';
import type { Entry, ParsedKeyframe } from '../../timeline/parse.js';
import { withoutStranded } from '../../timeline/stranded.js';
import type { Target } from '../binding/item.js';
import { guard, reportThrow } from '../binding/report.js';
import { toKeys, type Range } from '../progress/keys.js';
import {
  centreOf,
  holdsStill,
  movesAway,
  jumping,
  stillPosition,
  type Layout,
} from '../../features/reduced-motion/hold-still.js';

/** An animator's instance with its one actor. */
interface Layer {
  instance: AnimatorInstance;
  actor: Actor & Partial<BundledActor>;
  /** Set if it draws the movement that reduced motion holds still. */
  heldAt: number | undefined;
}

type Side = 'before' | 'within' | 'after';

const sideOf = (position: number, { start, end }: Range): Side =>
  position <= start ? 'before' : position > end ? 'after' : 'within';

/** Whether the two are the same but for where they start. */
function isShift(target: Target, before: Layout, after: Layout): boolean {
  const isShifted = (from: number, to: number): boolean =>
    Math.abs(to - after.start + before.start - from) < 1e-6;
  return (
    holdsStill(target, before) === holdsStill(target, after) &&
    before.isFixedOverlay === after.isFixedOverlay &&
    (!holdsStill(target, after) || isShifted(centreOf(before), centreOf(after))) &&
    before.positions.every((position, index) => isShifted(position, after.positions[index]!))
  );
}

/** Whether the player before the first key, and that after the last, is the same in both. */
function hasSameEnds(target: Target, before: Layout, after: Layout): boolean {
  const orderOf = ({ positions }: Layout): string =>
    positions
      .flatMap((position, index) => (isNaN(position) ? [] : index))
      .sort((a, b) => positions[a]! - positions[b]!)
      .join();
  return !holdsStill(target, before) && !holdsStill(target, after) && orderOf(before) === orderOf(after);
}

/** One timeline's keyframes in the hands of its animator, and the position that it shows. What that throws is reported. */
export class KeyframePlayer {
  readonly target: Target;
  /** The first follows the position. An instance has one position, so what holds still needs a second. */
  private layers: Layer[] = [];
  private layout: Layout | undefined;
  /** From the first key that has values to the last. Beyond it the player does not change. */
  private range: Range | undefined;
  /** Whether the animator has the keyframes. */
  isLoaded = false;
  /** The position to show, and which side of the range that is. Undefined until the first is given. */
  position = 0;
  private side: Side | undefined;
  /** The position at which every property was last written. */
  paintedAt: number | undefined;
  /** Whether styles that the animator wrote have been taken off behind its back. */
  wasCleared = false;

  constructor(target: Target) {
    this.target = target;
  }

  get instance(): AnimatorInstance | undefined {
    return this.layers[0]?.instance;
  }

  /** Whether loading it shows it at its keys for a moment, to see if it is a curtain. */
  paintsOnLoad(): boolean {
    return !!this.layout?.isFixedOverlay;
  }

  /** Whether it has keys, and a position among them. */
  isReady(): boolean {
    return !!this.side;
  }

  isAtRest(): boolean {
    return this.side !== 'within' || this.position === this.range?.end;
  }

  /** Takes the keys where they now are. Returns false if the keyframes have to be loaded again. */
  place(layout: Layout): boolean {
    const { layout: before, target } = this;
    const hasValues = (_: number, index: number): boolean => !!target.plan.keyframes[index]?.entries.length;
    // At rest exactly on its last key, it may now be among its keys with no change of position or side.
    if (this.position === this.range?.end) this.side = undefined;
    this.layout = layout;
    // A curve sets off from the key before it, which may have no values.
    const spansAll =
      layout.positions.every(hasValues) || !!target.plan.writes?.entries.some(({ value }) => isCurve(value));
    this.range = spansAll ? layout : toKeys(layout.positions.filter(hasValues));
    const actor = this.layers[0]?.actor;
    if (!before) return false;
    const hasShifted = isShift(target, before, layout);
    // The next position then counts as another picture, on whichever side it is.
    if (!hasShifted && !hasSameEnds(target, before, layout)) this.side = undefined;
    if (!hasShifted || !this.isLoaded || !actor?.moveKeyframes) return false;
    // Adding the distance would leave a keyframe a rounding error away from its key. What holds still can stay.
    actor.moveKeyframes((position) => layout.positions[before.positions.indexOf(position)]!);
    // Painting there again has to give what is on the element, or that would be taken for its own style.
    if (this.paintedAt !== undefined) this.paintedAt = this.paintedAt - before.start + layout.start;
    return true;
  }

  /** Whether an animator that is not ours would be told of this move, though no value of the timeline changes by it. */
  isIdleMove(position: number): boolean {
    const { layout, layers } = this;
    if (!layout || position === this.position || layers[0]?.actor.moveKeyframes) return false;
    return (
      Math.max(position, this.position) > layout.start && Math.min(position, this.position) <= layout.end
    );
  }

  /** Returns whether the player there differs from the one before. */
  moveTo(position: number): boolean {
    if (!this.range) return false;
    const side = sideOf(position, this.range);
    const differs = side !== this.side || (side === 'within' && position !== this.position);
    this.position = position;
    this.side = side;
    return differs;
  }

  /** Gives the animator the keyframes. `valueOf` settles each value, and leaves one out by undefined. */
  load(valueOf: (entry: Entry) => unknown): void {
    const { target, layout } = this;
    if (!layout) return;
    const keyframes = withoutStranded(target.plan.keyframes, layout.positions);
    this.isLoaded = true;
    guard(target, 'animator', () => {
      this.fill(keyframes, layout, holdsStill(target, layout), valueOf);
      const { instance, heldAt } = this.layers[1] ?? {};
      if (!instance || !movesAway(target, layout, heldAt!, (position) => instance.update(position))) return;
      instance.revert?.();
      for (const { actor } of this.layers) actor.removeAllKeyframes();
      this.fill(jumping(keyframes), layout, false, valueOf);
    });
  }

  private fill(
    keyframes: ParsedKeyframe[],
    layout: Layout,
    isSplit: boolean,
    valueOf: (entry: Entry) => unknown,
  ): void {
    const { target } = this;
    this.layers = (isSplit ? [false, true] : [false]).map((isHeld, index) => {
      const instance = this.layers[index]?.instance ?? target.item.config.animator.instance();
      const actor = this.layers[index]?.actor ?? instance.addActor({ context: target.element });
      addKeyframes(actor, keyframes, layout.positions, (entry) =>
        isHeld === (isSplit && isMovement(entry.name)) ? valueOf(entry) : undefined,
      );
      const heldAt = isHeld
        ? stillPosition(target, layout, (position) => instance.update(position))
        : undefined;
      return { instance, actor, heldAt };
    });
  }

  keep(parts: TransformPart[]): void {
    this.layers.at(-1)?.actor.keepTransform?.(parts);
  }

  /** Writes every property. */
  paint(position: number = this.position): void {
    // No `guard`: this runs for every moving element in every frame, and a closure would double its cost.
    try {
      for (const layer of this.layers) {
        if (this.wasCleared && !layer.actor.moveKeyframes) this.sweep(layer.instance);
        layer.instance.update(layer.heldAt ?? position);
      }
    } catch (error) {
      reportThrow(this.target, 'animator', error);
    }
    this.wasCleared = false;
    this.paintedAt = position;
  }

  /** Has the animator undo what it wrote beyond the timeline's properties. */
  revert(): void {
    if (this.isLoaded)
      guard(this.target, 'animator', () => this.layers.forEach(({ instance }) => instance.revert?.()));
  }

  /** Takes the keyframes from the animator. */
  unload(): void {
    if (this.isLoaded)
      guard(this.target, 'animator', () => this.layers.forEach(({ actor }) => actor.removeAllKeyframes()));
    this.isLoaded = false;
  }

  /** Forgets its keys and its position. The animator's instance is kept for the next time. */
  forget(): void {
    this.layout = this.range = this.side = undefined;
  }

  /** An animator that seeks a timeline writes only what has changed since its last seek. So it is taken past all its keys. */
  private sweep(instance: AnimatorInstance): void {
    instance.update(this.layout!.end + 1);
    instance.update(this.layout!.start - 1);
  }
}
