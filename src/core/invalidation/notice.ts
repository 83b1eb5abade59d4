import { isElement } from '../../dom/elements.js';
import { ATTR } from '../../keyframes/property.js';
import { redraw, restyle } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { isIsolated } from './isolated.js';

// Works out which mounts a change to the page concerns. Nothing is measured here.

/**
 * With more mounts or elements than this inside a changed element, none is marked dirty, and the sample has to find any
 * movement.
 */
const MAX_DIRTY = 100;
const MAX_SEARCHED = 2000;

function mountsInside({ mounts }: Engine, ancestor: Element): Mount[] {
  const found: Mount[] = [];
  const walker = ancestor.ownerDocument.createTreeWalker(ancestor, NodeFilter.SHOW_ELEMENT);
  for (let searched = 0; walker.nextNode(); searched++) {
    found.push(...mounts.on(walker.currentNode));
    if (found.length > MAX_DIRTY || searched > MAX_SEARCHED) return [];
  }
  return found;
}

/** An element has changed, so it and all inside it may have moved. */
function markDirty(engine: Engine, element: Element): void {
  const inside = engine.observers.holdsAnchor(element) ? mountsInside(engine, element) : [];
  for (const mount of [...engine.mounts.on(element), ...inside]) engine.changes.dirty.add(mount);
}

/** React or a script has set these attributes, perhaps over what we drew. */
function noticeWrites(engine: Engine, frame: Frame, element: Element, names: Set<string>): void {
  const mounts = engine.mounts.on(element);
  const renderer = engine.renderers.on(element);

  if (
    !renderer ||
    ![...names].some((name) => name === 'style' || renderer.writes.affected.includes(ATTR + name))
  )
    return;
  renderer.adoptChanges();
  redraw(engine, frame, renderer);
  for (const mount of mounts) mount.mustRestyle ||= mount.isRendered;
}

function noticeAttributes(engine: Engine, frame: Frame, element: Element, names: Set<string>): void {
  const { changes } = engine;
  const isOnlyStyle = names.size === 1 && names.has('style');
  if (isOnlyStyle && isIsolated(engine, element, false)) return;
  markDirty(engine, element);
  noticeWrites(engine, frame, element, names);
  // An inline style reaches others only by inheritance, and scripts write one in every frame.
  if (isOnlyStyle) changes.note();
  else changes.noteRestyled(element);
  if (isOnlyStyle && !element.firstElementChild) changes.measureAllLater();
  else changes.invalidateStyles();
}

function noticeChildren(
  { changes, mounts }: Engine,
  { removedNodes, nextSibling, previousSibling }: MutationRecord,
): void {
  mounts.forgetTree();
  changes.note();
  // Content that is added at the end of its parent seldom moves anything, and the sample will tell if it does.
  if (removedNodes.length || nextSibling) changes.invalidateStyles();
  // The previous sibling has stopped matching `:last-child`, so its styles may differ.
  else if (previousSibling) for (const mount of mounts.on(previousSibling)) changes.markDirty(mount);
}

function noticeText(engine: Engine, ancestor: Element | null): void {
  if (ancestor && isIsolated(engine, ancestor, true)) return;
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
  for (const ancestor of texts) noticeText(engine, ancestor);
  for (const hooks of engine.features.active) hooks.mutated?.(records, frame);
}

/** An image or a style sheet has loaded, or a CSS transition or animation has ended. */
export function noticeSettled(engine: Engine, { target }: Event): void {
  if (!isElement(target)) return;
  markDirty(engine, target);
  if ((target as Partial<LinkStyle>).sheet) for (const mount of engine.mounts.all()) restyle(engine, mount);
  engine.changes.noteRestyled(target);
  engine.changes.measureAllLater();
}

export function noticeSizes(engine: Engine, resized: Element[]): void {
  let elements = resized;
  for (const hooks of engine.features.active) elements = hooks.filterResizes?.(elements) ?? elements;
  if (elements.some((element) => !isIsolated(engine, element, true))) engine.changes.note();
}
