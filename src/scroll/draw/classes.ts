import type { Target } from '../item.js';

/** Applies, or undoes, what class actions have done. */
export const showClasses = (target: Target, isShown: boolean): void =>
  target.item.classes?.forEach((isAdded, name) => target.element.classList.toggle(name, isAdded === isShown));

export function setClasses(target: Target, names: string, isAdded: boolean): void {
  const changed = (target.item.classes ??= new Map());
  for (const name of names.match(/\S+/g) ?? []) {
    // A change that undoes an earlier one leaves nothing to note.
    if (target.element.classList.contains(name) !== isAdded && !changed.delete(name))
      changed.set(name, isAdded);
    target.element.classList.toggle(name, isAdded);
  }
}
