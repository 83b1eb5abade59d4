import { styleOf } from '../../dom/inline-style.js';
import { property } from '../../keyframes/property.js';
import type { Target } from '../item.js';

/** The inline styles and attributes that a timeline overwrites. An attribute is named `attr.name`. */
export type Inline = Record<string, string | null>;

export function readInline({ element, plan: { writes } }: Target): Inline {
  const style = styleOf(element);
  const inline: Inline = {};
  // A longhand reads as empty while a shorthand with `var()` sets it, so such shorthands are noted too.
  const isHidden = (css: string): boolean => writes.affected.includes(css) && !style.getPropertyValue(css);
  const shorthands =
    style.length &&
    Array.from(style).some(isHidden) &&
    style.cssText.match(/\b(?<!-)[a-z-]+(?=:[^;]*var\()/g);
  for (const name of [...(shorthands || []), ...writes.affected]) {
    const { css, isAttribute } = property(name);
    inline[name] = isAttribute ? element.getAttribute(css) : style.getPropertyValue(name);
  }
  return inline;
}

export function restoreInline(element: Element, inline: Inline, withAttributes?: boolean): void {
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

/** React may have set the very value that we were showing, and that leaves no trace in the element. */
export function restoreStyleProp({ item, element, plan: { writes } }: Target): void {
  for (const [name, value] of Object.entries(item.props.style ?? {})) {
    const { css, unit, call } = property(name);
    if (!call && writes.affected.includes(css) && (value || value === 0)) {
      styleOf(element).setProperty(css, value + (typeof value === 'number' ? unit : ''));
    }
  }
}
