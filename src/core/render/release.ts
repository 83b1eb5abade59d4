import { hasLayout } from '../../dom/elements.js';
import { styleOf } from '../../dom/inline-style.js';
import { displacement } from '../../keyframes/displacement.js';
import { tokenize } from '../../keyframes/tokens.js';
import { makesContainingBlock, hidesAuto } from '../../keyframes/traits.js';
import type { Writes } from '../binding/writes.js';
import { mayHoldAbsolute } from './holds-absolute.js';
import type { OwnStyle } from './own-style.js';

/** What an element at rest can do without. */
export interface Release {
  /** The properties that have the value they would have anyway. */
  styles: string[];
  /** Whether it needs `position: relative` to go on holding its absolute children. */
  needsPosition: boolean;
}

/** An element that is drawn at rest. */
export interface Resting {
  readonly element: Element;
  readonly writes: Writes;
  readonly release: Release | undefined;
}

/** An own value has been rounded, or taken apart and put together again, which costs a few digits. */
function isClose(computed: string, own: string): boolean {
  const tokens = tokenize(computed);
  const ownTokens = tokenize(own);
  return (
    tokens.length === ownTokens.length &&
    ownTokens.every(
      ({ text, number }, index) =>
        text === tokens[index]!.text || Math.abs(number - tokens[index]!.number) < 0.002,
    )
  );
}

function looksAsOwn({ element, writes }: Resting, css: string, own: string): boolean {
  const drawn = styleOf(element).getPropertyValue(css);
  const mayBeOwn = writes.ownStyles.includes(css);
  if (!drawn || (hidesAuto(css) && !mayBeOwn)) return false;
  // The common cases are settled without making the browser work out styles in the middle of a frame.
  if (makesContainingBlock(css) && own === 'none') return !displacement(drawn);
  if (css === 'opacity' && +drawn >= 0) return +drawn === +own;
  if (mayBeOwn && (drawn === own || (parseFloat(drawn) === 0 && ['', 'normal'].includes(own)))) return true;

  const computed = getComputedStyle(element).getPropertyValue(css);
  return css === 'transform' ? isClose(computed, own) : computed === own;
}

/**
 * Finds further styles that an element at rest can do without. Undefined when there are none. What is released stays
 * released, so that the page's own states, such as a hover or a class, apply.
 */
export function findRelease(resting: Resting, own: OwnStyle): Release | undefined {
  const { element, writes, release } = resting;
  const styles = writes.styles.filter(
    (css) => release?.styles.includes(css) || looksAsOwn(resting, css, own.values[css] ?? ''),
  );
  // Without layout, as in jsdom, tests have only the inline values to go by.
  if (!styles.length || !hasLayout()) return;
  const losesContainingBlock = own.isStatic && !own.hasTransform && styles.some(makesContainingBlock);
  const needsPosition = losesContainingBlock && (release?.needsPosition || mayHoldAbsolute(element));
  if (styles.length !== release?.styles.length || needsPosition !== release.needsPosition)
    return { styles, needsPosition };
}
