import { property } from '../keyframes/property.js';
import type { Item } from './item.js';
import { isHtml } from './layout.js';

// The ledger knows what an element would look like without us, whichever animator draws it.

const styleOf = ({ element }: Item): CSSStyleDeclaration => (element as HTMLElement).style;

const read = (item: Item): (string | null)[] =>
  item.slots!.map(({ css, isAttribute }) =>
    isAttribute ? item.element!.getAttribute(css) : styleOf(item).getPropertyValue(css),
  );

/** Notes the values that the item's plan is about to overwrite. */
export function takeOver(item: Item): void {
  item.slots = item.plan!.slots;
  item.base = read(item);
}

/** Puts the noted values back. Unless it is for good, the next draw takes over again. */
export function giveBack(item: Item, forGood: boolean): void {
  const { element, base, host, props } = item;
  const slots = item.slots!;
  const style = styleOf(item);
  // All go first, because removing a shorthand removes its longhands too.
  for (const { css, isAttribute } of slots) if (!isAttribute) style.removeProperty(css);
  slots.forEach(({ css, isAttribute }, index) => {
    const value = base![index];
    if (!isAttribute) {
      if (value) style.setProperty(css, value);
      // Setting an HTML attribute can reload an image or clear a canvas, which is too much for a measurement.
    } else if (forGood || !isHtml(element!)) {
      if (value == null) element!.removeAttribute(css);
      else element!.setAttribute(css, value);
    }
  });
  if (!forGood) return;
  item.slots = undefined;
  // React may have set the very value that we were showing, and that leaves no trace in the element.
  for (const [name, value] of Object.entries((host === element && props.style) || {})) {
    const { css, unit } = property(name);
    if (slots.includes(property(css)) && (value || value === 0)) {
      style.setProperty(css, value + (typeof value === 'number' ? unit : ''));
    }
  }
}

/** After someone else has written to the element: what a redraw changes was theirs, and is the new base. */
export function reconcile(item: Item, redraw: (item: Item) => void): void {
  if (!item.slots) return;
  const seen = read(item);
  redraw(item);
  read(item).forEach((value, index) => value === seen[index] || (item.base![index] = seen[index]!));
  showClasses(item, true);
}

/** Applies, or undoes, what class actions have done. */
export const showClasses = ({ element, classes }: Item, shown: boolean): void =>
  classes?.forEach((added, name) => element!.classList.toggle(name, added === shown));

export function setClasses(item: Item, names: string, added: boolean): void {
  const { classList } = item.element!;
  const classes = (item.classes ??= new Map());
  for (const name of names.match(/\S+/g) ?? []) {
    // Only what differs from the element's own classes is noted.
    if (classList.contains(name) !== added && !classes.delete(name)) classes.set(name, added);
    classList.toggle(name, added);
  }
}
