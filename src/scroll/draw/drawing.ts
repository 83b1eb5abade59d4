import { isHtml } from '../../dom/elements.js';
import { overrideStyle, styleOf } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import type { ScrollSource } from '../../keyframes/animator.js';
import { startOverlay, type Overlay } from './compositor.js';
import { atRest, mayTransition } from './finish.js';
import { printPosition, type Layout } from './held-still.js';
import type { Release } from './let-go.js';
import { readInline, restoreInline, restoreStyleProp, type Inline } from './own-inline.js';
import { readOwnStyle, type OwnStyle } from './own-style.js';
import { spellParts } from './own-transform.js';
import { Picture } from './picture.js';
import type { Target } from '../item.js';
import { toKeys, type Range } from '../progress/keys.js';

const sideOf = (position: number, range: Range): number =>
  position < range.start ? -1 : +(position > range.end);

/** Puts a timeline's picture on an element, and takes it off again. The element's own styles are safe with it. */
export class Drawing {
  readonly target: Target;
  private readonly picture: Picture;
  /** Whether anything of ours is in the element's inline style, and whether that is less than the whole picture. */
  private isWritten = false;
  private isPartial = false;
  /** What the page itself has set inline. */
  private inline: Inline | undefined;
  private overlay: Overlay | undefined;
  /** From the first key that has values to the last. Beyond it the element is at rest. Known once it is placed. */
  range: Range | undefined;
  /** The position that is shown, and which side of the keys that is: -1, 0 or 1. */
  private position = 0;
  private side = NaN;
  /** Present while we make the element relative, to hold its absolute children. */
  unposition: Undo | undefined;
  /** Known from `readOwn` until `stop`. */
  own: OwnStyle | undefined;
  /** The properties that have been let go at rest. */
  released: string[] | undefined;

  constructor(target: Target) {
    this.target = target;
    this.picture = new Picture(target);
  }

  /** Learns how the element looks without us. Call `lift` first, and end its transitions. */
  readOwn(): void {
    this.inline ??= readInline(this.target);
    this.own = readOwnStyle(this.target);
    this.picture.keep(this.own.kept);
  }

  /** Gives the animator the keys where they now are. */
  place(layout: Layout): void {
    this.dropOverlay();
    if (!this.picture.shift(layout)) {
      this.lift();
      this.picture.load(layout);
      if (this.own?.kept.length) this.picture.keep(this.own.kept);
    }
    const hasValues = (_: number, index: number): unknown => this.target.plan.frames[index]?.entries.length;
    this.range = layout.positions.every(hasValues) ? layout : toKeys(layout.positions.filter(hasValues));
    this.side ||= NaN;
  }

  /** Shows a position, unless it looks the same as the one before. */
  draw(position: number): void {
    const { range } = this;
    const keys = this.released ? range : this.picture.layout;
    if (!range || !keys) return;
    const side = sideOf(position, keys);
    const looksTheSame = side === this.side && (side || position === this.position);
    this.position = position;
    if (looksTheSame) return;
    this.paint(position);
    this.side = side;
    if (position <= range.start || position >= range.end) atRest.add(this);
    else atRest.delete(this);
  }

  /** Writes every property, whatever is shown now. */
  paint(position: number): void {
    if (this.isPartial) this.reset();
    this.picture.paint(position);
    this.noteWritten();
  }

  print(): void {
    const { layout } = this.picture;
    this.lift();
    if (layout) this.paint(printPosition(this.target, layout, (position) => this.paint(position)));
  }

  /** Takes off what the element would have anyway. */
  letGo({ styles, needsPosition }: Release): void {
    const { element, plan } = this.target;
    const { side } = this;
    const held = readInline(this.target);
    this.dropOverlay();
    this.reset();
    for (const css of plan.writes.styles)
      if (!styles.includes(css)) styleOf(element).setProperty(css, held[css] ?? '');
    if (needsPosition) this.unposition = overrideStyle(element, 'position', 'relative');
    this.released = styles;
    this.isPartial = true;
    this.noteWritten();
    this.side = side;
  }

  /** Takes everything of ours off until the next draw. */
  lift(): void {
    if (!this.isWritten) return;
    this.dropOverlay();
    this.picture.revert();
    // Setting an HTML attribute can reload an image or clear a canvas, which is too much for a measurement.
    this.reset(!isHtml(this.target.element));
  }

  /**
   * Shows the element where it is without us, and with only those parts of its transform that the timeline leaves
   * alone. Returns false if it is there already.
   */
  unmove(): boolean {
    const { own, released } = this;
    const { element, plan } = this.target;
    const { mayMove, affected, parts } = plan.writes;
    if (!own || !mayMove || (released?.length === affected.length && !own.hasTransform)) return false;
    this.lift();
    if (parts.length) {
      styleOf(element).transform = spellParts(own.kept);
      this.isPartial = true;
      this.noteWritten();
    }
    return true;
  }

  /** After someone else has written to the element: what drawing it again changes was theirs, as is what we let go. */
  adoptChanges(): void {
    const { released } = this;
    const seen = readInline(this.target);
    this.picture.paint(this.position);
    const drawn = readInline(this.target);
    for (const name in seen) {
      if (seen[name] === drawn[name] && !released?.includes(name)) seen[name] = this.inline?.[name] ?? null;
    }
    this.inline = seen;
    this.side = NaN;
    this.draw(this.position);
  }

  /** Lays native animations that follow this scroller over the picture. With none, it takes them off. */
  setOverlay(scroll: ScrollSource | false, mayStart: boolean): void {
    if (!scroll) return this.dropOverlay();
    if (this.overlay !== undefined || this.released || this.own?.hasAnimation || !mayStart) return;
    this.overlay = startOverlay(this.target, this.picture.players[0]?.instance, scroll);
  }

  /** Takes the keyframes from the animator, and gives the element's styles back. */
  stop(): void {
    if (!this.inline) return;
    this.dropOverlay();
    this.picture.revert(true);
    this.reset(true);
    if (this.target.item.host === this.target.element) restoreStyleProp(this.target);
    this.inline = this.own = this.range = undefined;
  }

  /** Puts the page's own inline values back. */
  private reset(withAttributes?: boolean): void {
    this.unposition?.();
    this.unposition = this.released = undefined;
    if (this.inline) restoreInline(this.target.element, this.inline, withAttributes);
    this.isWritten = this.isPartial = false;
    this.side = NaN;
    if (this.own?.hasTransition) mayTransition.set(this.target.element, this.target.plan.writes);
  }

  private dropOverlay(): void {
    this.overlay?.();
    this.overlay = undefined;
  }

  /** Sees to it that neither a CSS transition nor a CSS animation hides what was just written. */
  private noteWritten(): void {
    const { element, plan } = this.target;
    this.isWritten = true;
    this.side = NaN;
    if (this.own?.hasTransition) mayTransition.set(element, plan.writes);
    if (!this.own?.hasAnimation) return;
    const style = styleOf(element);
    for (const css of plan.writes.styles) style.setProperty(css, style.getPropertyValue(css), 'important');
  }
}
