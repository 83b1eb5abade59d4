import { isHtml } from '../../dom/elements.js';
import { restoreStyles, saveStyles, styleOf, type SavedStyle } from '../../dom/inline-style.js';
import { property } from '../../keyframes/property.js';
import type { Writes } from './writes.js';

/** The inline styles and attributes that a timeline overwrites, as the page set them. */
export interface OwnInline {
  writes: Writes;
  styles: SavedStyle[];
  attributes: (string | null)[];
}

export const saveInline = (element: Element, writes: Writes): OwnInline => ({
  writes,
  styles: saveStyles(element, writes.affected),
  attributes: writes.attributes.map((name) => element.getAttribute(name)),
});

/** What to put back: the styles alone, also the attributes that layout depends on, or all. */
export type Extent = 'styles' | 'layout' | 'all';

/** Puts the page's values back. */
export function restoreInline(element: Element, own: OwnInline, extent: Extent): void {
  restoreStyles(element, own.writes.affected, own.styles);
  // Setting an HTML attribute can reload an image or clear a canvas, which is too much for a measurement.
  if (extent === 'styles' || (extent === 'layout' && isHtml(element))) return;
  own.writes.attributes.forEach((name, index) => {
    const value = own.attributes[index];
    if (value == null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  });
}

/** React may have set the very value that we were showing, and that leaves no trace in the element. */
export function restoreStyleProp(element: Element, { affected }: Writes, style?: object): void {
  for (const [name, value] of Object.entries(style ?? {})) {
    const { css, unit, call } = property(name);
    if (!call && affected.includes(css) && (value || value === 0)) {
      styleOf(element).setProperty(css, value + (typeof value === 'number' ? unit : ''));
    }
  }
}

/** After someone else has written to the element: whatever drawing it again changes was theirs, and so is what we had let go. */
export function adoptChanges(
  element: Element,
  own: OwnInline,
  released: string[] | undefined,
  redraw: () => void,
): OwnInline {
  const { writes } = own;
  const seen = saveInline(element, writes);
  redraw();
  const drawn = saveInline(element, writes);
  const valueIn = ({ styles }: OwnInline, css: string): string | undefined =>
    styles.find((saved) => saved.css === css)?.value;
  const sourceOf = (css: string): OwnInline =>
    valueIn(seen, css) === valueIn(drawn, css) && !released?.includes(css) ? own : seen;
  return {
    writes,
    styles: writes.affected.flatMap((css) => sourceOf(css).styles.filter((saved) => saved.css === css)),
    attributes: seen.attributes.map((value, index) =>
      value === drawn.attributes[index] ? (own.attributes[index] ?? null) : value,
    ),
  };
}
