import type { Item, Target } from '../item.js';

/** The classes that actions have added (true) or removed (false), where that differs from the element's own. */
const changes = /* @__PURE__ */ new WeakMap<Item, Map<string, boolean>>();

export const hasChangedClasses = ({ item }: Target): boolean => !!changes.get(item)?.size;

/** Applies, or undoes, what class actions have done. */
export const showClasses = ({ item, element }: Target, isShown: boolean): void =>
  changes.get(item)?.forEach((isAdded, name) => element.classList.toggle(name, isAdded === isShown));

export function setClasses({ item, element }: Target, names: string, isAdded: boolean): void {
  const changed = changes.get(item) ?? new Map<string, boolean>();
  changes.set(item, changed);
  for (const name of names.match(/\S+/g) ?? []) {
    if (element.classList.contains(name) === isAdded) continue;
    if (changed.has(name)) changed.delete(name);
    else changed.set(name, isAdded);
    element.classList.toggle(name, isAdded);
  }
}
