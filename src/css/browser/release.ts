import { KEPT, PLAYED, sentinelName, STATIC } from './names.js';

/** The properties that make a stacking context while they are animated, whatever their value. */
export const RELEASABLE = ['opacity', 'transform', 'filter'] as const;

/**
 * Reads an element's own styles while our sheet is off. The returned function marks which properties may be released,
 * and is called once all reads are done.
 */
export function readOwn(element: Element, own: CSSStyleDeclaration, wasChecked: boolean): () => void {
  const isStatic = own.position === 'static';
  // Releasing a transform adds `position: relative`, which would activate any offsets that a static box has.
  const canHoldChildren = !isStatic || own.inset === 'auto';
  const kept = RELEASABLE.filter((css) =>
    css === 'opacity' ? own[css] !== '1' : own[css] !== 'none' || !canHoldChildren,
  );
  return () => {
    element.toggleAttribute(STATIC, isStatic && canHoldChildren);
    // A sentinel may have released a property before this first check found that it has to stay.
    for (const css of wasChecked ? [] : kept)
      for (const rest of ['before', 'after'])
        (element as HTMLElement).style.removeProperty('--' + sentinelName(css, rest));
    // A property that has been released at its end follows the page's later changes, as it does under the engine.
    if (wasChecked && element.hasAttribute(PLAYED)) return;
    if (kept.length) element.setAttribute(KEPT, kept.join(' '));
    else element.removeAttribute(KEPT);
  };
}

/**
 * For each sentinel, the time of the frame in which it was cancelled while its property was released. A check restarts
 * it in that frame.
 */
const interrupted = /* @__PURE__ */ new WeakMap<Element, Record<string, unknown>>();

/**
 * Releases a property outside its range. Even there, a scroll-driven animation makes the element the containing block
 * of fixed children, and overrides `:hover`. So the sheet has an empty "sentinel" animation, such as
 * `_spark-opacity-after`, that runs where the property is at rest. While it runs, a custom property of the same name
 * takes the property's animations out of `animation-name`.
 */
export function releaseAtRest({ target, type, animationName }: AnimationEvent): void {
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
  // The variable of an `-over` sentinel and that of the one it ends refer to each other. CSS makes such a cycle
  // invalid, so the release ends whichever event came first.
  const value = isOver ? `var(--${animationName.replace('-over', '')})` : `var(--${animationName}-over,none)`;
  element.style.setProperty('--' + animationName, rests ? value : '');
}
