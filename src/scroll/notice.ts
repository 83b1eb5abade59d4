import { isElement } from '../dom/elements.js';
import { showClasses } from './draw/classes.js';
import { finishDrawing } from './draw/finish.js';
import type { Mount, Restyle } from './mounts.js';
import type { Page } from './page.js';

// Works out which mounts a change to the page concerns. Nothing is measured here.

const URGENCY: (Restyle | undefined)[] = [undefined, 'near', 'soon', 'now'];

/** Beyond this many, the mounts inside a changed element are sampled like any others. */
const MOST_TOUCHED = 100;

export function askRestyle(mount: Mount, when: Restyle): void {
  if (URGENCY.indexOf(when) > URGENCY.indexOf(mount.restyle)) mount.restyle = when;
}

/** The element itself has changed, so it and all inside it may have moved. */
function touch({ mounts, observers }: Page, element: Element, restyles: boolean): void {
  const inside = observers.isHolder(element)
    ? mounts.all().filter((mount) => element.contains(mount.element))
    : [];
  for (const mount of inside) {
    if (restyles) askRestyle(mount, 'near');
    if (inside.length <= MOST_TOUCHED) mounts.touched.add(mount);
  }
  for (const mount of mounts.on(element)) {
    askRestyle(mount, 'soon');
    mounts.touched.add(mount);
  }
}

/** React or a script has written to an element, perhaps over what we drew. */
function adopt(mount: Mount): void {
  if (!mount.placement) return;
  if (mount.drawing.adoptChanges()) askRestyle(mount, 'now');
  showClasses(mount, true);
}

export function noticeMutations(page: Page, records: MutationRecord[]): void {
  const { mounts, observers, schedule } = page;
  const written = new Map<Element, boolean>();
  const filled = new Set<Element>();
  for (const { target, attributeName, addedNodes } of records) {
    if (!isElement(target)) continue;
    if (attributeName) written.set(target, written.get(target) || attributeName !== 'style');
    for (const node of addedNodes) {
      if (!isElement(node)) continue;
      filled.add(target);
      // One that was measured at this version has only just been mounted.
      for (const mount of mounts.on(node)) if (mount.measuredAt < schedule.version) mounts.touched.add(mount);
    }
  }
  written.forEach((restyles, element) => touch(page, element, restyles));
  for (const element of filled) {
    for (const mount of mounts.around(element)) if (mount.drawing.released) mounts.filled.add(mount);
  }

  const overwritten = [...written.keys()].flatMap((element) => mounts.on(element));
  if (overwritten.length) {
    observers.unobserved(() => {
      overwritten.forEach(adopt);
      finishDrawing();
    });
  }
  schedule.noteChange(
    records.every(
      ({ type, removedNodes, nextSibling }) => type === 'childList' && !removedNodes.length && !nextSibling,
    ),
  );
}

/** An image or a style sheet has loaded, or a CSS transition or animation has ended. */
export function noticeSettled(page: Page, element: EventTarget | null): void {
  const { mounts, schedule } = page;
  if (isElement(element)) touch(page, element, false);
  if ((element as Partial<LinkStyle> | null)?.sheet) {
    for (const mount of mounts.all()) {
      askRestyle(mount, 'now');
      mounts.touched.add(mount);
    }
  }
  schedule.noteChange();
}
