import { isDrawn } from '../../dom/sheet-markup.js';
import { targetOf } from './animations.js';
import { MARKER, PIN, REACH, TRIGGER, WEBKIT } from './names.js';
import { endOf, isOutOfReach } from './page-end.js';
import type { Timeline } from './timeline.js';

// All of this folder loads with every page that uses the entry point, so it holds only what cannot wait.

/** Why the sheet does not draw an element right. `engine/explain.ts` has the words. */
export type Cause =
  | 'sheet'
  | 'edited'
  | 'panel'
  | 'ancestor'
  | 'own'
  | 'order'
  | 'reset'
  | 'descendant'
  | 'matches'
  | 'crowd'
  | 'overlay'
  | 'end'
  | 'turns'
  | 'flat'
  | 'transition';

/** A document that scrolls by less than this may do so by its margins alone, while a panel is the real scroller. */
const SHORTEST_PAGE = 99;

/** A horizontal scroll bar would make the viewport shorter than the `100vh` that the sheet counts on. */
const hasSidewaysBar = (root: Element): boolean =>
  root.scrollWidth > root.clientWidth && innerHeight > root.clientHeight;

export const isMarked = (element: Element): boolean =>
  getComputedStyle(element).animationName.split(',')[0] === MARKER;

/**
 * Whether a CSS reset has overridden our timing, which takes `!important` in an earlier cascade layer. We write a list
 * with a duration and a delay for each animation, where a reset writes a single value.
 */
export function isRetimed(element: Element): boolean {
  const style = getComputedStyle(element);
  const isList = (value: string): boolean => value.includes(',');
  return (
    (isList(style.animationName) && !(isList(style.animationDuration) && isList(style.animationDelay))) ||
    /infinite|reverse|alternate|paused|^0/.test(
      style.animationIterationCount + style.animationDirection + style.animationPlayState,
    )
  );
}

export const isTransformed = (style: CSSStyleDeclaration): boolean =>
  [style.transform, style.translate, style.rotate, style.scale].some((value) => value !== 'none');

/**
 * Under reduced motion, a large fixed element that is held still could cover the page for good. Only the engine can
 * tell.
 */
export const mayBeFixedOverlay = (style: CSSStyleDeclaration): boolean =>
  style.position === 'fixed' &&
  parseFloat(style.height) > innerHeight / 8 &&
  matchMedia('(prefers-reduced-motion: reduce)').matches;

/** WebKit treats the release of a style as a style change, and starts a transition from the last value that it drew. */
export const mayLag = ({ transitionDuration }: CSSStyleDeclaration): boolean =>
  /[1-9]/.test(transitionDuration) && CSS.supports(WEBKIT);

/**
 * Whether the element or an ancestor is sticky, fixed, zoomed or transformed. A view timeline includes sticky offsets
 * and ignores transforms, while the engine does the opposite, so their keys would differ.
 */
function isDisplaced(element: Element | null | undefined, known: Map<Element, boolean>): boolean {
  if (!element) return false;
  const style = getComputedStyle(element);
  const result =
    known.get(element) ??
    (/sticky|fixed/.test(style.position) ||
      +style.zoom !== 1 ||
      // The sheet takes a pin's own top for the place where its children start to stick.
      (element.hasAttribute(PIN) && parseFloat(style.paddingTop) + element.clientTop > 0) ||
      (!isDrawn(style) && isTransformed(style)) ||
      isDisplaced(element.parentElement, known));
  known.set(element, result);
  return result;
}

/** Chromium takes `entry-crossing` and `exit-crossing` for all of `cover` when the subject has no height. */
function crossesNothing(animation: Animation, viewport: number): boolean {
  const { startOffset, endOffset } = animation.timeline as Timeline;
  const isFlat = !!endOffset && endOffset.value - startOffset!.value <= viewport;
  return isFlat && getComputedStyle(targetOf(animation)).animationRange.includes('crossing');
}

export const isProbe = ({ animationName }: CSSAnimation): boolean =>
  animationName === REACH || animationName === TRIGGER;

/**
 * Returns a function that says why the page, as it is now, keeps a scroll-driven animation from drawing what the engine
 * would. Chromium visits every timeline for each read of layout, so what elements share is read once.
 */
export function inspectPage(): (animation: CSSAnimation) => Cause | false {
  const root = document.scrollingElement;
  const end = root ? endOf(root) : 0;
  const viewport = root?.clientHeight ?? 0;
  const isPlain = end > SHORTEST_PAGE && !hasSidewaysBar(root!);
  const known = new Map<Element, boolean>();
  /** The parents whose children in the flow have the document as their scroller. */
  const onPage = new Set<unknown>();
  const byTimeline = new Map<Timeline | null, Cause | false>();

  function inspectTimeline(timeline: Timeline | null): Cause | false {
    const subject = timeline?.subject;
    const parent = subject && getComputedStyle(subject).position !== 'absolute' && subject.parentNode;
    if (!isPlain || !(onPage.has(parent) || timeline?.source === root)) return 'panel';
    if (parent) onPage.add(parent);
    return isDisplaced(subject, known) && 'ancestor';
  }

  return (animation) => {
    const { timeline } = animation;
    const cause = byTimeline.get(timeline) ?? inspectTimeline(timeline);
    byTimeline.set(timeline, cause);
    if (cause) return cause;
    if (crossesNothing(animation, viewport)) return 'flat';
    return isProbe(animation) && isOutOfReach(animation, end) && 'end';
  };
}
