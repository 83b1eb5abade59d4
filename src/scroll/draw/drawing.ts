import { overrideStyles, styleOf } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import type { ScrollSource } from '../../keyframes/animator.js';
import type { Target } from '../item.js';
import { toKeys, type Range } from '../progress/keys.js';
import { startOverlay, type Overlay } from './compositor.js';
import { noteAtRest, noteTransitions } from './finish.js';
import type { Release } from './let-go.js';
import {
  adoptChanges,
  restoreInline,
  restoreStyleProp,
  saveInline,
  type Extent,
  type OwnInline,
} from './own-inline.js';
import { cancelTransitions, hasTransition, readOwnStyle, type OwnStyle } from './own-style.js';
import { spellParts } from './own-transform.js';
import { Picture, type Layout } from './picture.js';

/** What of ours is in an element's inline style: nothing, the picture, or only a transform for a measurement. */
type Showing = 'nothing' | 'picture' | 'unmoved';

const sideOf = (position: number, { start, end }: Range): number =>
  position < start ? -1 : +(position > end);

/** Puts a timeline's picture on an element, and takes it off again. The element's own styles are safe with it. */
export class Drawing {
  readonly #target: Target;
  readonly #picture: Picture;
  #showing: Showing = 'nothing';
  #inline: OwnInline | undefined;
  #overlay: Overlay | undefined;
  #unposition: Undo | undefined;
  /** From the first key that has values to the last. Beyond it the element is at rest. */
  #range: Range | undefined;
  /** The position that is shown, and which side of the keys that is: -1, 0 or 1. */
  #position = NaN;
  #side = 0;
  /** Whether the keys have moved since. */
  #hasMoved = false;
  /** Known from `readOwn` until `stop`. */
  own: OwnStyle | undefined;
  /** The properties that have been let go at rest. */
  released: string[] | undefined;

  constructor(target: Target) {
    this.#target = target;
    this.#picture = new Picture(target);
  }

  /** Learns how the element looks without us. Call `lift` first. */
  readOwn(): void {
    const { element, plan } = this.#target;
    if (this.#inline && hasTransition(getComputedStyle(element))) cancelTransitions(element, plan.writes);
    this.#inline ??= saveInline(element, plan.writes);
    this.own = readOwnStyle(element, plan.writes);
    this.#picture.keep(this.own.kept);
  }

  /** Gives the animator the keys where they now are. */
  place(layout: Layout): void {
    this.#dropOverlay();
    if (!this.#picture.shift(layout)) {
      this.lift();
      this.#picture.revert(true);
      this.#picture.load(layout);
      this.#picture.keep(this.own?.kept ?? []);
    }
    const { frames } = this.#target.plan;
    const hasValues = (_: number, index: number): boolean => !!frames[index]?.entries.length;
    this.#range = layout.positions.every(hasValues) ? layout : toKeys(layout.positions.filter(hasValues));
    this.#hasMoved = true;
  }

  /** Shows a position, unless it looks the same as the one before. */
  draw(position: number): void {
    const range = this.#range;
    const keys = this.released ? range : this.#picture.layout;
    if (!range || !keys) return;
    const side = sideOf(position, keys);
    const looksTheSame = side ? side === this.#side : position === this.#position && !this.#hasMoved;
    this.#position = position;
    if (looksTheSame && this.#showing === 'picture') return;
    this.paint(position);
    this.#side = side;
    if (position <= range.start || position >= range.end) noteAtRest(this.#target, this);
  }

  /** Writes every property, whatever is shown now. */
  paint(position: number): void {
    if (this.released || this.#showing === 'unmoved') this.#reset();
    this.#picture.paint(position);
    this.#position = position;
    this.#side = 0;
    this.#hasMoved = false;
    this.#noteWritten('picture');
  }

  /** Takes off what the element would have anyway. */
  letGo({ styles, needsPosition }: Release): void {
    const { element, plan } = this.#target;
    const style = styleOf(element);
    const held = plan.writes.styles
      .filter((css) => !styles.includes(css))
      .map((css) => ({ css, value: style.getPropertyValue(css) }));
    this.#dropOverlay();
    if (this.#inline) restoreInline(element, this.#inline, 'styles');
    for (const { css, value } of held) if (value) style.setProperty(css, value);
    if (needsPosition) this.#unposition = overrideStyles(element, { position: 'relative' });
    this.released = styles;
    if (this.#range) this.#side = sideOf(this.#position, this.#range);
    this.#noteWritten('picture');
  }

  /** Takes everything of ours off until the next draw. */
  lift(): void {
    if (this.#showing === 'nothing') return;
    this.#dropOverlay();
    this.#picture.revert(false);
    this.#reset('layout');
    this.#noteWritten('nothing');
  }

  /** Lifts, and shows the element with only those parts of its transform that the timeline leaves alone. */
  unmove(): void {
    const { element, plan } = this.#target;
    this.lift();
    if (!this.own || !plan.writes.parts.size) return;
    styleOf(element).transform = spellParts(this.own.kept);
    this.#noteWritten('unmoved');
  }

  /** After someone else has written to the element. Returns whether they set a value that the timeline names. */
  adoptChanges(): boolean {
    const before = this.#inline;
    if (!before || this.#showing !== 'picture') return false;
    const { released } = this;
    this.#inline = adoptChanges(this.#target.element, before, released, () =>
      this.#picture.paint(this.#position),
    );
    if (released) {
      const needsPosition = !!this.#unposition;
      this.#unposition?.();
      this.letGo({ styles: released, needsPosition });
    } else this.#noteWritten('picture');
    return JSON.stringify(before.styles) !== JSON.stringify(this.#inline.styles);
  }

  /** Lays native animations over the picture. */
  startOverlay(scroll: ScrollSource): void {
    const { player } = this.#picture;
    if (this.#overlay !== undefined || !player || this.released || this.own?.hasAnimation) return;
    this.#overlay = startOverlay(this.#target, player, scroll);
  }

  stopOverlay(): void {
    if (this.#overlay) this.#dropOverlay();
  }

  /** Takes the keyframes from the animator, and gives the element's styles back. */
  stop(): void {
    const { element, item, plan } = this.#target;
    this.#dropOverlay();
    this.#picture.revert(true);
    if (this.#inline) {
      this.#reset('all');
      if (item.host === element) restoreStyleProp(element, plan.writes, item.props.style);
      this.#noteWritten('nothing');
    }
    this.#inline = this.own = this.#range = undefined;
  }

  #reset(extent: Extent = 'styles'): void {
    this.#unposition?.();
    this.#unposition = this.released = undefined;
    if (this.#inline) restoreInline(this.#target.element, this.#inline, extent);
  }

  #dropOverlay(): void {
    this.#overlay?.();
    this.#overlay = undefined;
  }

  /** Sees to it that neither a CSS transition nor a CSS animation hides what was just written. */
  #noteWritten(showing: Showing): void {
    this.#showing = showing;
    if (this.own?.hasTransition) noteTransitions(this.#target);
    if (!this.own?.hasAnimation || showing === 'nothing') return;
    const style = styleOf(this.#target.element);
    for (const css of this.#target.plan.writes.styles) {
      if (!this.released?.includes(css)) style.setProperty(css, style.getPropertyValue(css), 'important');
    }
  }
}
