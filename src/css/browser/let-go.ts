import { KEPT, PLAYED, sentinelName, STATIC } from './names.js';

/** The properties that make a stacking context while they are animated, whatever their value. */
export const LET_GO = ['opacity', 'transform', 'filter'] as const;

/** Reads an element while our sheet is off it. The result writes down what may be let go. */
export function readOwn(element: Element, own: CSSStyleDeclaration, wasChecked: boolean): () => void {
  const isStatic = own.position === 'static';
  // Offsets do nothing on a static box, but would on the relative one that stands in for our transform.
  const canHoldChildren = !isStatic || own.inset === 'auto';
  const kept = LET_GO.filter((css) =>
    css === 'opacity' ? own[css] !== '1' : own[css] !== 'none' || !canHoldChildren,
  );
  return () => {
    element.toggleAttribute(STATIC, isStatic && canHoldChildren);
    // A sentinel may have let go before it was known what has to stay.
    for (const css of wasChecked ? [] : kept)
      for (const rest of ['before', 'after'])
        (element as HTMLElement).style.removeProperty('--' + sentinelName(css, rest));
    // What has been let go at its end follows the page's later changes, as it does under the engine.
    if (wasChecked && element.hasAttribute(PLAYED)) return;
    if (kept.length) element.setAttribute(KEPT, kept.join(' '));
    else element.removeAttribute(KEPT);
  };
}

/** For each sentinel, the frame in which it was cancelled while its property was let go. A check starts it anew. */
const interrupted = /* @__PURE__ */ new WeakMap<Element, Record<string, unknown>>();

/**
 * A scroll-driven animation traps fixed children and outranks `:hover` even where it does nothing.
 * So the sheet has an empty sentinel, such as `_spark-opacity-after`, that runs where its property is at rest.
 * Meanwhile a variable of the same name takes the property's animations out of the list.
 */
export function letGo({ target, type, animationName }: AnimationEvent): void {
  const element = target as HTMLElement;
  const [, css = '', rest, isOver] = animationName.split('-');
  if (rest !== 'before' && rest !== 'after') return;
  const now = document.timeline.currentTime;
  const frames = interrupted.get(element);
  if (type === 'animationcancel' && element.style.getPropertyValue('--' + animationName)) {
    interrupted.set(element, { ...frames, [animationName]: now });
  }
  const mayRest = frames?.[animationName] === now || !element.getAttribute(KEPT)?.includes(css);
  const rests = type === 'animationstart' && mayRest;
  // A sentinel that says a rest is over closes a cycle with it, which voids both, whichever event came first.
  const value = isOver ? `var(--${animationName.replace('-over', '')})` : `var(--${animationName}-over,none)`;
  element.style.setProperty('--' + animationName, rests ? value : '');
}
