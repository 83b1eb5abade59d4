import { isElement } from '../../dom/elements.js';
import { ATTR } from '../../keyframes/property.js';
import { showClasses } from '../../features/class-actions/classes.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { redraw, restyle } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import { isApart } from './isolated.js';

// Works out which mounts a change to the page concerns. Nothing is measured here.

/** Beyond this many mounts or elements inside a changed one, they are left to the sample. */
const MOST_SUSPECTS = 100;
const MOST_SEARCHED = 2000;

function mountsInside({ mounts }: Engine, holder: Element): Mount[] {
  const found: Mount[] = [];
  const walker = holder.ownerDocument.createTreeWalker(holder, NodeFilter.SHOW_ELEMENT);
  for (let searched = 0; walker.nextNode(); searched++) {
    found.push(...mounts.on(walker.currentNode));
    if (found.length > MOST_SUSPECTS || searched > MOST_SEARCHED) return [];
  }
  return found;
}

/** An element has changed, so it and all inside it may have moved. */
function suspect(engine: Engine, element: Element): void {
  const inside = engine.observers.isHolder(element) ? mountsInside(engine, element) : [];
  for (const mount of [...engine.mounts.on(element), ...inside]) engine.changes.suspects.add(mount);
}

/** React or a script has set these attributes, perhaps over what we drew. */
function noticeWrites(engine: Engine, frame: Frame, element: Element, names: Set<string>): void {
  const mounts = engine.mounts.on(element);
  const drawing = engine.drawings.on(element);
  if (names.has('class')) for (const mount of mounts) if (mount.showsClasses) showClasses(mount);
  if (
    !drawing ||
    ![...names].some((name) => name === 'style' || drawing.writes.affected.includes(ATTR + name))
  )
    return;
  drawing.adoptChanges();
  redraw(engine, frame, drawing);
  for (const mount of mounts) mount.mustRestyle ||= mount.state === 'drawn';
}

function noticeAttributes(engine: Engine, frame: Frame, element: Element, names: Set<string>): void {
  const { changes } = engine;
  const isOnlyStyle = names.size === 1 && names.has('style');
  if (isOnlyStyle && isApart(engine, element, false)) return;
  suspect(engine, element);
  noticeWrites(engine, frame, element, names);
  // An inline style reaches others only by inheritance, and scripts write one in every frame.
  if (isOnlyStyle) changes.note();
  else changes.noteRestyled(element);
  if (isOnlyStyle && !element.firstElementChild) changes.measureAllLater();
  else changes.doubtAllStyles();
}

function noticeChildren(
  { changes, mounts }: Engine,
  { removedNodes, nextSibling, previousSibling }: MutationRecord,
): void {
  mounts.forgetTree();
  changes.note();
  // Content that is added at the end of its parent seldom moves anything, and the sample will tell if it does.
  if (removedNodes.length || nextSibling) changes.doubtAllStyles();
  // What was the last child no longer is.
  else if (previousSibling) for (const mount of mounts.on(previousSibling)) changes.suspect(mount);
}

function noticeText(engine: Engine, holder: Element | null): void {
  if (holder && isApart(engine, holder, true)) return;
  engine.changes.note();
  engine.changes.measureAllLater();
}

export function noticeMutations(engine: Engine, frame: Frame, records: MutationRecord[]): void {
  const attributes = new Map<Element, Set<string>>();
  const texts = new Set<Element | null>();
  for (const record of records) {
    const { target, attributeName, addedNodes, removedNodes } = record;
    if (attributeName)
      attributes.set(
        target as Element,
        (attributes.get(target as Element) ?? new Set<string>()).add(attributeName),
      );
    else if ([...addedNodes, ...removedNodes].some(isElement)) noticeChildren(engine, record);
    else texts.add(isElement(target) ? target : target.parentElement);
  }
  attributes.forEach((names, element) => noticeAttributes(engine, frame, element, names));
  for (const holder of texts) noticeText(engine, holder);
  for (const feature of engine.features) feature.changed?.(records, frame);
}

/** An image or a style sheet has loaded, or a CSS transition or animation has ended. */
export function noticeSettled(engine: Engine, { target }: Event): void {
  if (!isElement(target)) return;
  suspect(engine, target);
  if ((target as Partial<LinkStyle>).sheet) for (const mount of engine.mounts.all()) restyle(engine, mount);
  engine.changes.noteRestyled(target);
  engine.changes.measureAllLater();
}

/** A timeline that changes a size does so in every frame in which it moves, and that tells nothing. */
export function noticeSizes(engine: Engine, elements: Element[]): void {
  const { changes, mounts, resizing } = engine;
  const isMoving = ({ item }: Mount): boolean => item.progress.velocity !== 0;
  const isOurs = (element: Element): boolean =>
    mounts.on(element).some((mount) => resizing.has(mount) && isMoving(mount));
  if ([...resizing].some((mount) => mount.footprint === 'pushes' && isMoving(mount)))
    changes.measureAllLater();
  else if (elements.some((element) => !isOurs(element) && !isApart(engine, element, true))) changes.note();
}
