import type { ActionCall } from '../../core/actions/action-call.js';
import type { Target } from '../../core/binding/item.js';
import { dropIfEmpty } from '../../dom/inline-style.js';

/** What class actions have done to one class. */
interface ClassChange {
  isWanted: boolean;
  /** Whether the element has it without us. */
  isOwn: boolean;
}

/** By the name of the class. */
export type ClassChanges = Map<string, ClassChange>;

const namesIn = (classes: string): string[] => classes.match(/\S+/g) ?? [];

/** Whether the `className` prop has the class. The element cannot tell, if we had added the same one. */
function isInProp({ item, element }: Target, name: string): boolean | undefined {
  const { className } = item.description;
  if (item.host === element && typeof className === 'string') return namesIn(className).includes(name);
}

/** Applies what class actions have done, over whatever others have set since. Returns whether that changed a class. */
export function showClasses({ classList }: Element, changes: ClassChanges): boolean {
  let hasChanged = false;
  changes.forEach((change, name) => {
    if (classList.contains(name) === change.isWanted) return;
    change.isOwn = !change.isWanted;
    classList.toggle(name, change.isWanted);
    hasChanged = true;
  });
  return hasChanged;
}

/** Gives the element its own classes back. Returns whether that changed one. */
export function hideClasses(target: Target, changes: ClassChanges): boolean {
  const { element } = target;
  let hasChanged = false;
  changes.forEach((change, name) => {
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
  { mount: { element }, name: action, direction, event }: ActionCall,
  changes: ClassChanges,
  isShown: boolean,
): void {
  const isWanted = action.includes('Add');
  for (const name of namesIn(event.val as string)) {
    const isOwn = changes.get(name)?.isOwn ?? element.classList.contains(name);
    if (direction === 'up' && isOwn === isWanted) changes.delete(name);
    else changes.set(name, { isWanted, isOwn });
    if (isShown) element.classList.toggle(name, isWanted);
  }
  dropIfEmpty(element, 'class');
}
