import { dropIfEmpty } from '../../dom/inline-style.js';
import type { Target } from '../../core/binding/item.js';

const namesIn = (classes: string): string[] => classes.match(/\S+/g) ?? [];

/** React may have set a class that we had added already, and that leaves no trace in the element. */
function isInProp({ item, element }: Target, name: string): boolean | undefined {
  const { className } = item.description;
  if (item.host === element && typeof className === 'string') return namesIn(className).includes(name);
}

/** Applies what class actions have done, over whatever others have set since. Returns whether that changed a class. */
export function showClasses(target: Target): boolean {
  const { classList } = target.element;
  let hasChanged = false;
  target.item.classes?.changes.forEach((change, name) => {
    if (classList.contains(name) === change.isWanted) return;
    change.isOwn = !change.isWanted;
    classList.toggle(name, change.isWanted);
    hasChanged = true;
  });
  return hasChanged;
}

/** Gives the element its own classes back. Returns whether that changed one. */
export function hideClasses(target: Target): boolean {
  const { element, item } = target;
  let hasChanged = false;
  item.classes?.changes.forEach((change, name) => {
    const isOwn = isInProp(target, name) ?? change.isOwn;
    if (element.classList.contains(name) === isOwn) return;
    element.classList.toggle(name, isOwn);
    hasChanged = true;
  });
  if (hasChanged) dropIfEmpty(element, 'class');
  return hasChanged;
}

/** Carries out a class action. What an `up` action puts back as it was is no longer ours. */
export function setClasses(
  { item, element, plan }: Target,
  names: string,
  isWanted: boolean,
  direction: 'down' | 'up',
  isShown: boolean,
): void {
  const { changes } = (item.classes ??= { actions: plan.classActions, changes: new Map() });
  for (const name of namesIn(names)) {
    const isOwn = changes.get(name)?.isOwn ?? element.classList.contains(name);
    if (direction === 'up' && isOwn === isWanted) changes.delete(name);
    else changes.set(name, { isWanted, isOwn });
    if (isShown) element.classList.toggle(name, isWanted);
  }
  dropIfEmpty(element, 'class');
}
