import { isOurs, isTimed, notePlayed, ourAnimations, targetOf } from './animations.js';
import { check, type Case } from './check.js';
import { isMarked, type Cause } from './inspect.js';
import { letGo } from './let-go.js';
import { CHECKED, DRAWN, MARKER, PLAYED } from './names.js';

export type HandOver = (cause: Cause) => void;

/** The elements that their sheets draw. */
export const watches = /* @__PURE__ */ new Map<Element, HandOver>();

interface Observers {
  /** It reports after the next frame, in one batch, and again when an element comes into view. */
  due: IntersectionObserver;
  changes: MutationObserver;
  sizes: ResizeObserver;
}

let observers: Observers;

function checkDue(entries: IntersectionObserverEntry[]): void {
  const cases = new Map<Element, Case>();
  for (const { target: host, isIntersecting } of entries) {
    if (watches.has(host))
      cases.set(host, { host, isThorough: isIntersecting || !host.hasAttribute(CHECKED) });
  }
  check([...cases.values()]);
  cases.forEach(({ host, isThorough, cause, resume, sized }) => {
    if (cause) watches.get(host)?.(cause);
    if (sized) observers.sizes.observe(sized);
    // Any other is hidden or out of view, and gets its turn when it comes into view.
    if (isThorough && resume) observers.due.unobserve(host);
  });
  observers.changes.takeRecords();
}

function suspect(element: Element): void {
  if (!watches.has(element)) return;
  // Only a new observation is sure to be reported.
  observers.due.unobserve(element);
  observers.due.observe(element);
}

function suspectAll(holder: Element): void {
  suspect(holder);
  holder.querySelectorAll(`[${DRAWN}]`).forEach(suspect);
}

function onChanges(records: MutationRecord[]): void {
  for (const { target, attributeName, removedNodes } of records) {
    // An ancestor's inline style may change in every frame.
    if (attributeName) (attributeName === 'style' ? suspect : suspectAll)(target as Element);
    // React never adds a sheet twice, but a router such as Astro's empties the head under an island that stays.
    for (const node of removedNodes as NodeListOf<HTMLElement>) {
      if (node.dataset?.precedence === 'spark' && !node.isConnected) document.head.append(node);
    }
  }
}

function onAnimation(event: AnimationEvent): void {
  if (!isOurs(event.animationName)) return;
  // The page did not start these animations, so its handlers do not expect them.
  event.stopImmediatePropagation();
  onChanges(observers.changes.takeRecords());
  (event.animationName === MARKER ? notePlayed : letGo)(event);
  observers.changes.takeRecords();
}

/** All this starts once and stays, since a sentinel's last event comes after its element is no longer watched. */
function start(): Observers {
  addEventListener('resize', () => suspectAll(document.documentElement));
  for (const type of ['animationstart', 'animationend', 'animationcancel'] as const) {
    addEventListener(type, onAnimation, true);
  }
  // These states can start an animation of the page's, with no change to the DOM.
  for (const type of ['pointerenter', 'focusin']) {
    document.addEventListener(type, ({ target }) => suspect(target as Element), true);
  }
  const changes = new MutationObserver(onChanges);
  changes.observe(document, { subtree: true, attributes: true, childList: true });
  return {
    due: new IntersectionObserver(checkDue),
    changes,
    sizes: new ResizeObserver((entries) => entries.forEach(({ target }) => suspectAll(target))),
  };
}

/** Watches an element that its sheet draws, and calls `handOver` once the sheet cannot. Returns the undo. */
export function watch(element: Element | null | undefined, handOver: HandOver): (() => void) | undefined {
  // The document does not list the animations in a shadow tree or a frame. Test environments have none at all.
  const isInReach = element?.getRootNode() === document && 'getAnimations' in element;
  if (isInReach) observers ??= start();
  if (!isInReach || !isMarked(element)) {
    handOver('sheet');
    return;
  }
  // `<Activity>` shows it again, and CSS would start over.
  if (element.hasAttribute(PLAYED)) {
    for (const animation of ourAnimations(element)) {
      if (isTimed(animation) && targetOf(animation).closest(`[${DRAWN}]`) === element) animation.finish();
    }
  }
  watches.set(element, handOver);
  suspect(element);
  return () => {
    watches.delete(element);
    observers.due.unobserve(element);
  };
}
