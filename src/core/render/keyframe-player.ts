import type { AnimatorInstance, TransformPart } from '../../keyframes/animator.js';
import { isCurve } from '../../keyframes/values.js';
import { addKeyframes } from '../../timeline/add-keyframes.js';
import type { Entry, ParsedKeyframe } from '../../timeline/parse.js';
import { withoutStranded } from '../../timeline/stranded.js';
import type { Target } from '../binding/item.js';
import { guard, reportThrow } from '../binding/report.js';
import { hasSameValues, type Placement } from '../measure/placement.js';
import { toKeys, type Range } from '../progress/keys.js';
import type { EntryFilter, KeyframeLoader, Layer, LoadRequest } from './keyframe-loader.js';

const EVERYTHING: EntryFilter[] = [() => true];

type Side = 'before' | 'within' | 'after';

const sideOf = (position: number, { start, end }: Range): Side =>
  position <= start ? 'before' : position > end ? 'after' : 'within';

/** Whether all keys have moved by one distance. */
const isShift = (before: Placement, after: Placement): boolean =>
  before.positions.every(
    (position, index) => Math.abs(after.positions[index]! - after.start + before.start - position) < 1e-6,
  );

/** The order of the keys, which settles how the element looks before the first and after the last. */
const orderOf = ({ positions }: Placement): string =>
  positions
    .flatMap((position, index) => (isNaN(position) ? [] : index))
    .sort((a, b) => positions[a]! - positions[b]!)
    .join();

/** The keyframes with the values that measuring has resolved, so that nothing after this meets a written one. */
function withValues(keyframes: ParsedKeyframe[], { values }: Placement): ParsedKeyframe[] {
  if (!values) return keyframes;
  const resolved = (entry: Entry): Entry =>
    values.has(entry) ? { ...entry, value: values.get(entry) } : entry;
  return keyframes.map((keyframe) => ({ ...keyframe, entries: keyframe.entries.map(resolved) }));
}

/** One timeline's keyframes in the hands of its animator, and the position that it shows. What that throws is reported. */
export class KeyframePlayer {
  readonly target: Target;
  /** The first follows the position. */
  private layers: Layer[] = [];
  private placement: Placement | undefined;
  private loader: KeyframeLoader | undefined;
  /** From the first key that has values to the last. Beyond it the element does not change. */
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

  paintsOnLoad(): boolean {
    return !!this.loader?.paints;
  }

  /** Whether it has keys, and a position among them. */
  isReady(): boolean {
    return !!this.side;
  }

  isAtRest(): boolean {
    return this.side !== 'within' || this.position === this.range?.end;
  }

  /** Takes the keys where they now are. Returns false if the keyframes have to be loaded again. */
  place(placement: Placement, loader: KeyframeLoader | undefined): boolean {
    const { placement: before, loader: loaderBefore, target } = this;
    const hasValues = (_: number, index: number): boolean => !!target.plan.keyframes[index]?.entries.length;
    // It may rest exactly on its old last key, which can now lie inside the range. This forces a redraw.
    if (this.position === this.range?.end) this.side = undefined;
    this.placement = placement;
    this.loader = loader;
    // A curve sets off from the key before it, which may have no values.
    const spansAll =
      placement.positions.every(hasValues) ||
      !!target.plan.writes?.entries.some((entry) => isCurve(placement.values?.get(entry) ?? entry.value));
    this.range = spansAll ? placement : toKeys(placement.positions.filter(hasValues));
    const actor = this.layers[0]?.actor;
    if (!before) return false;
    const drawsSame = loader === loaderBefore && hasSameValues(before, placement);
    const hasShifted =
      drawsSame && isShift(before, placement) && (loader?.canShift(before, placement) ?? true);
    const hasSameEnds = hasShifted || (drawsSame && !loader && orderOf(before) === orderOf(placement));
    // The next position then counts as a change, on whichever side it is.
    if (!hasSameEnds) this.side = undefined;
    if (!hasShifted || !this.isLoaded || !actor?.moveKeyframes) return false;
    // Positions are looked up, since adding the distance would leave rounding errors. A layer with `fixedAt` needs no
    // move.
    actor.moveKeyframes((position) => placement.positions[before.positions.indexOf(position)]!);
    // `adoptChanges` repaints at `paintedAt`. If that gave other values, ours would be taken for the element's own.
    if (this.paintedAt !== undefined) this.paintedAt = this.paintedAt - before.start + placement.start;
    return true;
  }

  /**
   * Whether the animator has to be updated at this position although no value changes. A custom one may draw more than
   * the timeline's values.
   */
  needsUpdateAnyway(position: number): boolean {
    const { placement, layers } = this;
    if (!placement || position === this.position || layers[0]?.actor.moveKeyframes) return false;
    return (
      Math.max(position, this.position) > placement.start &&
      Math.min(position, this.position) <= placement.end
    );
  }

  /** Returns whether the element looks different there. */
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
    const { target, placement } = this;
    if (!placement) return;
    const keyframes = withoutStranded(withValues(target.plan.keyframes, placement), placement.positions);
    this.isLoaded = true;
    const fill: LoadRequest['fill'] = (some, filters) => this.fill(some, filters, placement, valueOf);
    guard(target, 'animator', () => {
      if (this.loader) this.loader.load({ target, placement, keyframes, fill });
      else fill(keyframes, EVERYTHING);
    });
  }

  private fill(
    keyframes: ParsedKeyframe[],
    filters: EntryFilter[],
    { positions }: Placement,
    valueOf: (entry: Entry) => unknown,
  ): Layer[] {
    const { target } = this;
    return (this.layers = filters.map((includes, index) => {
      const instance = this.layers[index]?.instance ?? target.item.config.animator.instance();
      const actor = this.layers[index]?.actor ?? instance.addActor({ context: target.element });
      addKeyframes(actor, keyframes, positions, (entry) => (includes(entry) ? valueOf(entry) : undefined));
      return { instance, actor, fixedAt: undefined };
    }));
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
        layer.instance.update(layer.fixedAt ?? position);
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
    this.placement = this.range = this.side = undefined;
  }

  /** An animator that seeks a timeline writes only what has changed since its last seek. So it is taken past all its keys. */
  private sweep(instance: AnimatorInstance): void {
    instance.update(this.placement!.end + 1);
    instance.update(this.placement!.start - 1);
  }
}
