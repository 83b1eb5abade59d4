import { isHtml } from '../../dom/elements.js';
import { dropIfEmpty, overrideStyle, styleOf } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import type { Writes } from '../binding/writes.js';
import { readInline, restoreInline, restoreStyleProp, type Inline } from './own-inline.js';
import type { Release } from './release.js';

/** What we have put in an element's inline style, and what the page had there. */
export class InlineStyles {
  private readonly element: Element;
  private readonly writes: Writes;
  /** What the page itself has set inline. */
  own: Inline;
  /** `'all'`: every animated value is written. `'partial'`: some are released, or replaced for a measurement. */
  state: 'none' | 'all' | 'partial' = 'none';
  /** Present while we make the element relative, to hold its absolute children. */
  private undoPosition: Undo | undefined;

  /** Make it while nothing of ours is on the element. */
  constructor(element: Element, writes: Writes) {
    this.element = element;
    this.writes = writes;
    this.own = this.read();
  }

  read(): Inline {
    return readInline(this.element, this.writes);
  }

  /** Puts the page's own inline values back. */
  clear(withAttributes: boolean): void {
    this.undoPosition?.();
    this.undoPosition = undefined;
    restoreInline(this.element, this.own, withAttributes);
    this.state = 'none';
  }

  /** For a measurement. Setting an HTML attribute can reload an image or clear a canvas, which is too much for that. */
  clearStyles(): void {
    this.clear(!isHtml(this.element));
  }

  /** Takes off what a release names, and leaves the rest as it is. */
  keepAllBut({ styles, needsPosition }: Release): void {
    const held = this.read();
    this.clear(false);
    for (const css of this.writes.styles)
      if (!styles.includes(css)) styleOf(this.element).setProperty(css, held[css] ?? '');
    if (needsPosition) this.undoPosition = overrideStyle(this.element, 'position', 'relative');
    this.state = 'partial';
  }

  /** A CSS animation would hide values of normal priority. */
  markImportant(styles: string[]): void {
    const style = styleOf(this.element);
    for (const css of styles) style.setProperty(css, style.getPropertyValue(css), 'important');
  }

  /**
   * Adopts what others have written as the element's own inline values. `seen` is what they left, and our values have
   * been written again since. A value is theirs if that write changed it, or if we had released it. Returns whether any
   * own value changed.
   */
  adopt(seen: Inline, released: string[]): boolean {
    const drawn = this.read();
    const before = this.own;
    this.own = { ...seen };
    for (const name in seen)
      if (seen[name] === drawn[name] && !released.includes(name)) this.own[name] = before[name] ?? null;
    return Object.keys(seen).some((name) => (this.own[name] ?? '') !== (before[name] ?? ''));
  }

  /** Leaves no trace. `styleProps` are the `style` props that React has set on the element. */
  restore(styleProps: (object | undefined)[]): void {
    this.clear(true);
    for (const prop of styleProps) restoreStyleProp(this.element, this.writes, prop);
    dropIfEmpty(this.element, 'style');
  }
}
