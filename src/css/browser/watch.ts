import { TEXT } from '../../text/names.js';
import { dropOrphans, isOurs, isTimed, notePlayed, ourAnimations, targetOf } from './animations.js';
import type { Case, Watch } from './cases.js';
import { check, readAtMount } from './check.js';
import { isMarked } from './inspect.js';
import { releaseAtRest } from './release.js';
import { CHECKED, DRAWN, MARKER, OFF, PLAYED, TIMED, WEBKIT } from './names.js';
import { endOf, isOutOfReach, watchPageEnd } from './page-end.js';

/** The elements that their sheets draw. */
export const watches = /* @__PURE__ */ new Map<Element, Watch>();

interface Observers {
  /** It reports after the next frame, in one batch, and again when an element comes near the view. */
  due: IntersectionObserver;
  changes: MutationObserver;
  sizes: ResizeObserver;
  requestLookAtEnd(): void;
}

let observers: Observers;

function checkDue(entries: IntersectionObserverEntry[]): void {
  const cases = new Map<Element, Case>();
  for (const { target: host, isIntersecting: isNear } of entries) {
    const watch = watches.get(host);
    if (watch) cases.set(host, { host, watch, isNear, isThorough: isNear || !host.hasAttribute(CHECKED) });
  }
  check([...cases.values()]);
  cases.forEach(({ host, watch, isNear, isThorough, cause, isShown, sized }) => {
    watch.isOwnKnown = false;
    // Do not load the engine yet: the user may never scroll that far, and the page may have grown by then.
    if (cause === 'end' && !isNear) return;
    if (cause) watch.handOver(cause);
    if (sized) observers.sizes.observe(sized);
    // One that is hidden or far away stays observed, and is checked in full when it comes near.
    if (isThorough && isShown) observers.due.unobserve(host);
  });
  observers.changes.takeRecords();
}

function markDirty(element: Element): void {
  const watch = watches.get(element);
  if (!watch) return;
  watch.isOwnKnown = false;
  // An IntersectionObserver always reports a newly observed element, so this queues it for the next check.
  observers.due.unobserve(element);
  observers.due.observe(element);
}

function markTreeDirty(holder: Element): void {
  markDirty(holder);
  holder.querySelectorAll(`[${DRAWN}]`).forEach(markDirty);
}

/** What a selector matches can change with anything inside its host. */
function markHostsDirty(element: Element | null): void {
  for (; element; element = element.parentElement)
    if (watches.get(element)?.selectorGroups.length) markDirty(element);
}

/** A key that was in reach may no longer be: the page has got shorter, or the element has moved down. */
function markUnreachableDirty(): void {
  let end: number | undefined;
  const isLost = (probe: Animation): boolean =>
    isOutOfReach(probe, (end ??= endOf(document.scrollingElement!)));
  watches.forEach(({ probes }, host) => probes?.some(isLost) && markDirty(host));
}

/** Words that are added to a text need no check, which would restart the animations of all its words. */
const isAmongWords = (parent: Element): boolean => !!parent.closest?.(`[${TEXT}]`);

const SHEET = 'style[data-precedence=spark]';

/**
 * React never adds a sheet twice. But a router such as Astro's empties the head under an island that stays, and takes
 * away the other islands, in which that one's sheet may lie.
 */
function keepSheets(removed: Node): void {
  if (!(removed instanceof Element) || removed.isConnected) return;
  if (removed.matches(SHEET)) document.head.append(removed);
  else if (watches.size) document.head.append(...removed.querySelectorAll(SHEET));
}

/**
 * Nothing watches a copy made by `cloneNode`. Without `CHECKED`, its sheet hides it only while its timeline is seen to
 * work.
 */
function uncheckCopies(added: Node): void {
  if (!(added instanceof Element)) return;
  for (const host of [added, ...added.querySelectorAll(`[${CHECKED}]`)])
    if (!watches.has(host) && !host.hasAttribute(OFF)) host.removeAttribute(CHECKED);
}

function onChanges(records: MutationRecord[]): void {
  if (records.length) observers.requestLookAtEnd();
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    const hasElements = [...addedNodes, ...removedNodes].some((node) => node instanceof Element);
    if (attributeName ? attributeName !== 'style' : hasElements && !isAmongWords(target as Element))
      markHostsDirty(target as Element);
    // An ancestor's inline style may change in every frame.
    if (attributeName) (attributeName === 'style' ? markDirty : markTreeDirty)(target as Element);
    addedNodes.forEach(uncheckCopies);
    removedNodes.forEach(keepSheets);
  }
}

const isUnderWatch = (element: Element | null): boolean =>
  !!element &&
  (watches.has(element) || (!element.hasAttribute(DRAWN) && isUnderWatch(element.parentElement)));

function onAnimation(event: AnimationEvent): void {
  if (!isOurs(event.animationName)) return;
  // The page did not start these animations, so its handlers do not expect them.
  event.stopImmediatePropagation();
  // Writing to an element that is not hydrated yet would cause a hydration mismatch. A cancel only removes what we
  // wrote.
  if (event.type !== 'animationcancel' && !isUnderWatch(event.target as Element)) return;
  onChanges(observers.changes.takeRecords());
  (event.animationName === MARKER || event.animationName.startsWith(TIMED) ? notePlayed : releaseAtRest)(
    event,
  );
  observers.changes.takeRecords();
}

/**
 * Runs `work`, which may restart animations, at a moment when that cannot flicker. A new scroll-driven animation shows
 * nothing until the browser starts it. WebKit does so as the next frame begins. Chromium does so after that frame's
 * `requestAnimationFrame` callbacks, which would read it unstarted unless it is made in the last of them.
 */
function whenUnseen(work: () => void): void {
  // Until that frame is over, WebKit's view timelines also have the offsets of the last layout, or 0 if they are new.
  if (CSS.supports(WEBKIT)) requestAnimationFrame(() => setTimeout(work));
  else requestAnimationFrame(work);
}

/** All this starts once and stays, since a sentinel's last event comes after its element is no longer watched. */
function start(): Observers {
  // A hand-over takes a few frames, which have to be over before the element is seen.
  const near = { root: document, rootMargin: '2000px' };
  addEventListener('resize', () => markTreeDirty(document.documentElement));
  for (const type of ['animationstart', 'animationend', 'animationcancel'] as const) {
    addEventListener(type, onAnimation, true);
  }
  // These states can start an animation of the page's, with no change to the DOM.
  for (const type of ['pointerenter', 'focusin']) {
    document.addEventListener(type, ({ target }) => markDirty(target as Element), true);
  }
  const changes = new MutationObserver(onChanges);
  changes.observe(document, { subtree: true, attributes: true, childList: true });
  return {
    due: new IntersectionObserver((entries) => whenUnseen(() => checkDue(entries)), near),
    changes,
    requestLookAtEnd: watchPageEnd(markUnreachableDirty),
    // WebKit gives a view timeline its new size a frame late.
    sizes: new ResizeObserver((entries) =>
      requestAnimationFrame(() => entries.forEach(({ target }) => markTreeDirty(target))),
    ),
  };
}

let isSweepDue = false;

/**
 * Call when no sheet draws an element any more: it ends the animations left over. Calls from one commit are batched.
 */
export function sweep(): void {
  if (!observers || isSweepDue) return;
  isSweepDue = true;
  queueMicrotask(() => {
    isSweepDue = false;
    dropOrphans(ourAnimations(document));
  });
}

const mounted: Case[] = [];

function lookAtMounted(): void {
  const cases = mounted.splice(0).filter(({ host, watch }) => watches.get(host) === watch);
  onChanges(observers.changes.takeRecords());
  readAtMount(cases);
  observers.changes.takeRecords();
  for (const { host, watch } of cases) if (!isMarked(host)) watch.handOver('sheet');
}

/**
 * Watches an element that its sheet draws, and hands it over once the sheet cannot. Returns the undo.
 * `isNew` says that it has never been painted, and that its styles can wait until the whole commit is over.
 */
export function watch(
  element: Element | null | undefined,
  entry: Watch,
  isNew: boolean,
): (() => void) | undefined {
  // The document does not list the animations in a shadow tree or a frame. Test environments have none at all.
  const isInReach = element?.getRootNode() === document && 'getAnimations' in element;
  if (isInReach) observers ??= start();
  const isReadLater = isNew && !entry.selectorGroups.length && element?.hasAttribute(DRAWN);
  if (!isInReach || !(isReadLater || isMarked(element))) {
    entry.handOver('sheet');
    return;
  }
  // `<Activity>` shows it again, and CSS would start over.
  if (element.hasAttribute(PLAYED)) {
    for (const animation of ourAnimations(element)) {
      if (isTimed(animation) && targetOf(animation).hasAttribute(PLAYED)) animation.finish();
    }
  }
  watches.set(element, entry);
  markDirty(element);
  if (isReadLater && mounted.push({ host: element, watch: entry }) === 1) queueMicrotask(lookAtMounted);
  return () => {
    watches.delete(element);
    observers.due.unobserve(element);
  };
}
