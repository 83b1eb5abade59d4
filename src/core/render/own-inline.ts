import { styleOf } from '../../dom/inline-style.js';
import { property } from '../../keyframes/property.js';
import type { Writes } from '../binding/writes.js';

/** The inline styles and attributes that a timeline overwrites. An attribute is named `attr.name`. */
export type Inline = Record<string, string | null>;

/** A longhand reads as empty while a shorthand with `var()` sets it, so such shorthands have to be noted too. */
function hidingShorthands(style: CSSStyleDeclaration, writes: Writes): string[] {
  const isHidden = (css: string): boolean => writes.affected.includes(css) && !style.getPropertyValue(css);
  if (!style.length || !Array.from(style).some(isHidden)) return [];
  return Array.from(style.cssText.matchAll(/(?:^|; )([a-z][a-z-]*):[^;]*var\(/g), ([, name]) => name!);
}

export function readInline(element: Element, writes: Writes): Inline {
  const style = styleOf(element);
  const inline: Inline = {};
  for (const name of [...hidingShorthands(style, writes), ...writes.affected]) {
    const { css, isAttribute } = property(name);
    inline[name] = isAttribute ? element.getAttribute(css) : style.getPropertyValue(name);
  }
  return inline;
}

export function restoreInline(element: Element, inline: Inline, withAttributes: boolean): void {
  const style = styleOf(element);
  // All go first, because removing a shorthand removes its longhands too.
  for (const name in inline) style.removeProperty(name);
  for (const [name, value] of Object.entries(inline)) {
    const { css, isAttribute } = property(name);
    if (!isAttribute) {
      if (value) style.setProperty(name, value);
    } else if (withAttributes) {
      if (value === null) element.removeAttribute(css);
      else element.setAttribute(css, value);
    }
  }
}

/**
 * Restores values from the `style` prop. If React set the very value that we were showing, no change was seen, so it
 * would be lost.
 */
export function restoreStyleProp(element: Element, writes: Writes, prop: object | undefined): void {
  for (const [name, value] of Object.entries(prop ?? {})) {
    const { css, unit, call } = property(name);
    if (!call && writes.affected.includes(css) && (value || value === 0)) {
      styleOf(element).setProperty(css, value + (typeof value === 'number' ? unit : ''));
    }
  }
}
