import { hasOwnMotion, inspectPage, isMarked, type Cause } from './inspect.js';
import { letGo, ownOf, type Own } from './let-go.js';
import { MARKER, OFF } from './names.js';

interface Watch {
  handOver: (cause: Cause) => void;
  /** Known once the element has been checked. */
  own?: Own;
  /** When its sheet began to play, if by the clock. Setting a start costs a style pass, so the others get none. */
  startTime?: Animation['startTime'] | false;
}

const watches = /* @__PURE__ */ new Map<Element, Watch>();

/** It reports after the next frame, in one batch, and again when a hidden element comes into view. */
let observer: IntersectionObserver;

/** Asking one element for its animations costs as much as asking the document, so all are visited at once. */
function eachAnimation(visit: (animation: Animation, element: Element, isTimed: boolean) => void): void {
  for (const animation of document.getAnimations() as CSSAnimation[]) {
    if (animation.animationName?.startsWith(MARKER)) {
      visit(
        animation,
        (animation.effect as KeyframeEffect).target as Element,
        animation.timeline === document.timeline,
      );
    }
  }
}

function check(entries: IntersectionObserverEntry[]): void {
  const batch = new Map(entries.map(({ target }) => [target, watches.get(target)]));
  const inspect = inspectPage();
  batch.forEach((watch, element) => isMarked(element) || watch?.handOver('sheet'));
  eachAnimation((animation, element, isTimed) => {
    const watch = batch.get(element);
    if (!watch) return;
    // It has animations, so it is shown, and this check will do.
    observer.unobserve(element);
    watch.startTime = isTimed && animation.startTime;
    const cause = !isTimed && inspect(animation.timeline);
    if (cause) watch.handOver(cause);
  });

  // Own styles show only with our sheets off. All are switched together, which costs two layouts in all.
  const toggleSheets = (): void => batch.forEach((watch, element) => watch && element.toggleAttribute(OFF));
  toggleSheets();
  batch.forEach((watch, element) => {
    const own = getComputedStyle(element);
    if (watch) watch.own = ownOf(own);
    if (hasOwnMotion(own)) watch?.handOver('own');
  });
  toggleSheets();

  // The animations are new now, so their sentinels report afresh. But an entrance must not play again.
  eachAnimation((animation, element, isTimed) => {
    const startTime = batch.get(element)?.startTime;
    if (isTimed && startTime) animation.startTime = startTime;
  });
}

const checkAll = (): void => watches.forEach((_, element) => observer.observe(element));

const onAnimation = (event: AnimationEvent): void => letGo(event, watches.get(event.target as Element)?.own);

/** Watches an element that its sheet draws, and calls `handOver` once the sheet cannot. Returns the undo. */
export function watch(
  element: Element | null | undefined,
  handOver: Watch['handOver'],
): (() => void) | undefined {
  // The document does not list the animations in a shadow tree or a frame.
  if (element?.getRootNode() !== document || !isMarked(element)) {
    handOver('sheet');
    return;
  }
  // These are added once and stay, since a sentinel's last event comes after its element is no longer watched.
  addEventListener('resize', checkAll);
  for (const type of ['animationstart', 'animationend', 'animationcancel'] as const) {
    addEventListener(type, onAnimation, true);
  }
  watches.set(element, { handOver });
  (observer ??= new IntersectionObserver(check)).observe(element);
  return () => {
    watches.delete(element);
    observer.unobserve(element);
  };
}
