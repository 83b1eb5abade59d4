import { ATTR } from '../../keyframes/property.js';
import { showClasses } from '../draw/classes.js';
import { finishDrawing } from '../draw/finish.js';
import { holders } from '../measure/observers.js';
import { allMounts, mountsOn, restyleAll, type Mount } from '../mounts.js';
import { measureAllLater, noteChange, suspects } from './changes.js';

// Works out which mounts a change to the page concerns. Nothing is measured here.

/** Beyond this many, the mounts inside a changed element are left to the sample. */
const MOST_SUSPECTS = 100;

/** An element has changed, so it and all inside it may have moved, or have other styles. */
function suspect(element: Node, mayRestyle: boolean): void {
  const inside = holders.has(element) ? allMounts().filter((mount) => element.contains(mount.element)) : [];
  for (const mount of inside.length && inside.length <= MOST_SUSPECTS ? inside : mountsOn(element)) {
    if (mayRestyle) mount.restyle ??= 'soon';
    suspects.add(mount);
  }
}

/** React or a script has set an attribute, perhaps over what we drew. */
function noticeWrite(mount: Mount, name: string): void {
  if (!mount.placement) return;
  if (name === 'class') showClasses(mount, true);
  if (!mount.drawing.own || (name !== 'style' && !mount.plan.writes.affected.includes(ATTR + name))) return;
  mount.drawing.adoptChanges();
  mount.restyle = 'now';
}

export function noticeMutations(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes, removedNodes, nextSibling } of records) {
    // Content that is added at the end of its parent seldom moves anything, and the sample will tell if it does.
    if (!addedNodes.length || removedNodes.length || nextSibling) measureAllLater();
    if (!attributeName) continue;
    suspect(target, attributeName !== 'style');
    for (const mount of mountsOn(target)) noticeWrite(mount, attributeName);
  }
  finishDrawing();
  noteChange();
}

/** An image or a style sheet has loaded, or a CSS transition or animation has ended. */
export function noticeSettled({ target }: Event): void {
  suspect(target as Node, true);
  if ((target as Partial<LinkStyle>).sheet) restyleAll();
  measureAllLater();
  noteChange();
}
