import type { Target } from '../core/binding/item.js';
import { readInline } from '../core/render/own-inline.js';
import { ownValue, readOwnStyle } from '../core/render/own-style.js';
import { styleOf } from '../dom/inline-style.js';
import { isWebKit } from '../dom/webkit.js';
import { OWN, type Entry } from '../timeline/parse.js';

const camelCase = (css: string): string =>
  css.startsWith('--') ? css : css.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** In a keyframe, `revert-layer` is the value without any animation. WebKit ignores it there, so it gets the nearest thing. */
function unanimated(element: Element, css: string): string {
  return isWebKit() ? styleOf(element).getPropertyValue(css) || 'unset' : 'revert-layer';
}

/** Settles an entry for an element that the engine does not draw, though a style sheet may. */
export function undrawnValue({ element, plan: { writes } }: Target, { name, value }: Entry): unknown {
  if (value !== OWN || !writes) return value;
  // Switching the sheet off would start what is timed again.
  const reverted = Object.fromEntries(
    writes.ownStyles.map((css) => [camelCase(css), unanimated(element, css)]),
  );
  const cover = element.animate([reverted, reverted], { fill: 'both' });
  const own = readOwnStyle(element, writes);
  cover.cancel();
  return ownValue(name, own, readInline(element, writes));
}
