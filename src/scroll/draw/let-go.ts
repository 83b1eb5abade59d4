import { hasLayout } from '../../dom/elements.js';
import { styleOf } from '../../dom/inline-style.js';
import { displacement } from '../../keyframes/displacement.js';
import { tokenize } from '../../keyframes/tokens.js';
import type { OwnStyle } from './own-style.js';
import type { Target } from '../item.js';
import { remember } from '../remember.js';

/** What an element at rest can do without. */
export interface Release {
  /** The properties that have the value they would have anyway. */
  styles: string[];
  /** Whether it needs `position: relative` to go on holding its absolute children. */
  needsPosition: boolean;
}

/** Any value of these but `none` makes an element the frame of its absolute and fixed children. */
const FRAMING = ['transform', 'filter', 'backdrop-filter', 'translate'];

/** These read as px even when they are `auto`, so equal now does not mean equal later. */
const SIZES = ['width', 'height'];

/** Most elements that wait for their range hold the same text, so it is read once. */
const displacementOf = /* @__PURE__ */ remember(displacement);

function looksAsOwn(element: Element, css: string, own: string): boolean {
  const drawn = styleOf(element).getPropertyValue(css);
  if (!drawn || SIZES.includes(css)) return false;
  // The common cases are settled without making the browser work out styles in the middle of a frame.
  if (FRAMING.includes(css) && own === 'none') return !displacementOf(drawn);
  if (css === 'opacity' && +drawn >= 0) return +drawn === +own;

  const computed = getComputedStyle(element).getPropertyValue(css);
  if (css !== 'transform') return computed === own;
  // An own transform has been taken apart and put together again, which costs a few digits.
  const tokens = tokenize(computed);
  return tokenize(own).every(
    ({ text, number }, index) =>
      text === tokens[index]?.text || Math.abs(number - (tokens[index]?.number ?? NaN)) < 0.002,
  );
}

const cssPosition = (element: Element, pseudo?: string): string => getComputedStyle(element, pseudo).position;

/** Whether it is static and something in it is absolute, with no positioned element between them. */
const holdsAbsolute = (element: Element): boolean =>
  cssPosition(element) === 'static' &&
  (['::before', '::after'].some((pseudo) => cssPosition(element, pseudo) === 'absolute') ||
    [...element.children].some((child) => cssPosition(child) === 'absolute' || holdsAbsolute(child)));

/** Reads an element that is drawn at rest. Undefined when all that is drawn has to stay. */
export function findRelease({ element, plan }: Target, own: OwnStyle): Release | undefined {
  const styles = plan.writes.styles.filter((css, index) => looksAsOwn(element, css, own.values[index] ?? ''));
  // Without layout, as in jsdom, tests have only the inline values to go by.
  if (!styles.length || !hasLayout()) return;
  const losesFrame = !own.hasTransform && styles.some((css) => FRAMING.includes(css));
  return { styles, needsPosition: losesFrame && holdsAbsolute(element) };
}
