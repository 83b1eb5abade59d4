import type { Undo } from './listen.js';

/** How to get the inline value of the property `css` back: by setting `name`, which is it or its shorthand. */
export interface SavedStyle {
  css: string;
  name: string;
  value: string;
  priority: string;
}

export const styleOf = (element: Element): CSSStyleDeclaration => (element as HTMLElement).style;

/** A longhand reads as empty while a shorthand with `var()` sets it. This finds that shorthand. */
function shorthandOf(css: string, style: CSSStyleDeclaration): string | undefined {
  const { style: probe } = document.createElement('p');
  return style.cssText.match(/[\w-]+(?=:[^;]*var\()/g)?.find((name) => {
    probe.cssText = `${name}: inherit`;
    return probe.getPropertyValue(css);
  });
}

/** Notes those of the properties that the element has inline. */
export function saveStyles(element: Element, properties: string[]): SavedStyle[] {
  const style = styleOf(element);
  const longhands = Array.from(style);
  return properties.flatMap((css) => {
    const isReadable = !!style.getPropertyValue(css);
    if (!isReadable && !longhands.includes(css)) return [];
    const name = isReadable ? css : (shorthandOf(css, style) ?? css);
    // Once a part of such a shorthand is overridden, no script can read it. Its present value is the next best.
    const value = style.getPropertyValue(name) || getComputedStyle(element).getPropertyValue(css);
    return { css, name, value, priority: style.getPropertyPriority(name) };
  });
}

export function restoreStyles(element: Element, properties: string[], saved: SavedStyle[]): void {
  const style = styleOf(element);
  // All go first, because removing a shorthand removes its longhands too.
  for (const css of properties) style.removeProperty(css);
  for (const { name, value, priority } of saved) style.setProperty(name, value, priority);
}

/** Forces styles on an element until the undo, which leaves no trace of them. */
export function overrideStyles(element: Element, values: Record<string, string>): Undo {
  const properties = Object.keys(values);
  const hadAttribute = element.hasAttribute('style');
  const saved = saveStyles(element, properties);
  for (const [css, value] of Object.entries(values)) styleOf(element).setProperty(css, value, 'important');
  return () => {
    restoreStyles(element, properties, saved);
    if (!hadAttribute && !element.getAttribute('style')) element.removeAttribute('style');
  };
}
