import type { Undo } from './listen.js';

export const styleOf = (element: Element): CSSStyleDeclaration => (element as HTMLElement).style;

/** An attribute that has been emptied would stay in the markup. */
export function dropIfEmpty(element: Element, name: 'style' | 'class'): void {
  if (!element.getAttribute(name)) element.removeAttribute(name);
}

/** Forces a style on an element until the undo, which leaves no trace of it. It must not be part of a shorthand with `var()`. */
export function overrideStyle(element: Element, css: string, value: string): Undo {
  const style = styleOf(element);
  const before = style.getPropertyValue(css);
  const priority = style.getPropertyPriority(css);
  style.setProperty(css, value, 'important');
  return () => {
    // React sets no priority, so a value without one is newer than ours.
    if (style.getPropertyPriority(css)) style.setProperty(css, before, priority);
    dropIfEmpty(element, 'style');
  };
}
