import { STATIC } from './names.js';

/** What an element's style is without ours. */
export type Own = Record<string, string>;

export const ownOf = ({ opacity, transform, filter, position }: CSSStyleDeclaration): Own => ({
  opacity,
  transform,
  filter,
  position,
});

/**
 * A scroll-driven animation traps fixed children and outranks `:hover` even where it does nothing.
 * So the sheet has an empty sentinel, such as `spark-opacity-after`, that runs where its property is at rest.
 * Meanwhile a variable of the same name takes the property's animations out of the list.
 */
export function letGo({ target, type, animationName }: AnimationEvent, own: Own = {}): void {
  const element = target as HTMLElement;
  const [, name = '', rest, isOver] = animationName.split('-');
  // Over a value of the element's own, ours has to stay.
  const rests =
    (own[name] === '1' || own[name] === 'none') && (type === 'animationstart' || rest === 'played');
  if (rests) element.toggleAttribute(STATIC, own.position === 'static');
  // A sentinel that says a rest is over closes a cycle with it, which voids both, whichever event came first.
  const value = isOver ? `var(--${animationName.replace('-over', '')})` : `var(--${animationName}-over,none)`;
  element.style?.setProperty('--' + animationName, rests ? value : '');
}
