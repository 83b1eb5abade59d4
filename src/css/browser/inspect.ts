import { DRAWN, MARKER, OFF, PIN } from './names.js';

// All of this folder loads with every page that uses the entry point, within a budget of 1.5 kB.

/** Why the sheet does not draw an element right. `engine/explain.ts` has the words. */
export type Cause = 'sheet' | 'panel' | 'ancestor' | 'own';

/** A scroll or view timeline. The document's timeline has neither member. */
type Timeline = AnimationTimeline & { source?: Element; subject?: Element };

/** A document that scrolls by less than this may do so by its margins alone, while a panel is the real scroller. */
const SHORTEST_PAGE = 99;

/** A horizontal scroll bar would make the viewport shorter than the `100vh` that the sheet counts on. */
const isPlainPage = (root: Element): boolean =>
  root.scrollHeight > root.clientHeight + SHORTEST_PAGE &&
  !(root.scrollWidth > root.clientWidth && innerHeight > root.clientHeight);

export const isMarked = (element: Element): boolean =>
  getComputedStyle(element).animationName.split(',')[0] === MARKER;

const isTransformed = (style: CSSStyleDeclaration): boolean =>
  [style.transform, style.translate, style.rotate, style.scale].some((value) => value !== 'none');

/** A view timeline counts sticking and ignores transforms. The engine's keys do the opposite. */
function isDisplaced(element: Element | null | undefined): boolean {
  if (!element) return false;
  const style = getComputedStyle(element);
  return (
    /sticky|fixed/.test(style.position) ||
    +style.zoom !== 1 ||
    // The sheet takes a pin's own top for the place where its children start to stick.
    (element.hasAttribute(PIN) && parseFloat(style.paddingTop) + element.clientTop > 0) ||
    (isTransformed(style) && !element.matches(`[${DRAWN}]:not([${OFF}])`)) ||
    isDisplaced(element.parentElement)
  );
}

/** `own` is the element's style with our sheet off. */
export const hasOwnMotion = (own: CSSStyleDeclaration): boolean =>
  own.animationName !== 'none' || isTransformed(own);

/** Says why the page keeps a scroll or view timeline from giving the engine's positions, if it does. */
export function inspect(timeline: Timeline | null): Cause | undefined {
  const root = document.scrollingElement as Element;
  if (timeline?.source !== root || !isPlainPage(root)) return 'panel';
  if (isDisplaced(timeline.subject)) return 'ancestor';
}
