import { KEPT, STATIC } from './names.js';

/** The properties that make a stacking context while they are animated, whatever their value. */
export const LET_GO = ['opacity', 'transform', 'filter'] as const;

/** Reads an element while our sheet is off it. The result writes down what may be let go. */
export function readOwn(element: Element, own: CSSStyleDeclaration): () => void {
  const isStatic = own.position === 'static';
  // Offsets do nothing on a static box, but would on the relative one that stands in for our transform.
  const canHoldChildren = !isStatic || own.inset === 'auto';
  const kept = LET_GO.filter((css) =>
    css === 'opacity' ? own[css] !== '1' : own[css] !== 'none' || !canHoldChildren,
  );
  return () => {
    element.toggleAttribute(STATIC, isStatic && canHoldChildren);
    if (kept.length) element.setAttribute(KEPT, kept.join(' '));
    else element.removeAttribute(KEPT);
  };
}

/**
 * A scroll-driven animation traps fixed children and outranks `:hover` even where it does nothing.
 * So the sheet has an empty sentinel, such as `_spark-opacity-after`, that runs where its property is at rest.
 * Meanwhile a variable of the same name takes the property's animations out of the list.
 */
export function letGo({ target, type, animationName }: AnimationEvent): void {
  const element = target as HTMLElement;
  const [, css = '', rest, isOver] = animationName.split('-');
  if (rest !== 'before' && rest !== 'after') return;
  const rests = type === 'animationstart' && !element.getAttribute(KEPT)?.includes(css);
  // A sentinel that says a rest is over closes a cycle with it, which voids both, whichever event came first.
  const value = isOver ? `var(--${animationName.replace('-over', '')})` : `var(--${animationName}-over,none)`;
  element.style.setProperty('--' + animationName, rests ? value : '');
}
