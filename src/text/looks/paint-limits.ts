import { BOXES, DECORATION, HOST, PIECE } from '../names.js';
import { contentsOf } from '../pieces.js';
import { clipsToText, holdersOf, surroundingsOf } from './needs.js';
import { missesBoxes } from './webkit.js';

// For development builds: the decorations and gradients that pieces cannot paint as the whole text would.

/** While pieces paint an element's decoration, it stands in a custom property. */
const lineOf = (element: Element): string =>
  (element as HTMLElement).style.getPropertyValue(`${DECORATION}-line`) ||
  getComputedStyle(element).textDecorationLine;

/** A computed colour names its alpha only if that is below 1. */
const isTranslucent = (color: string): boolean => /(^rgba\(.*,|\/) 0\.\d+\)$/.test(color);

function decorationLimits(wrapper: Element): (string | false)[] {
  const style = getComputedStyle(wrapper.querySelector(`[${PIECE}]`)!);
  if (style.textDecorationLine === 'none') return [];
  const lines = new Set(holdersOf(wrapper.parentElement).map(lineOf));
  lines.delete('none');
  return [
    lines.size > 1 &&
      'a piece that moves shows only the innermost of nested decorations. Give the inner tag both lines.',
    style.textDecorationStyle === 'wavy' && 'a wavy line starts anew at each piece that moves.',
    (style.textShadow !== 'none' || isTranslucent(style.textDecorationColor)) &&
      'an underline with a shadow or a translucent colour is darker under the spaces between pieces that move. Use a solid colour.',
  ];
}

const animatesBackground = (element: Element): boolean =>
  element
    .getAnimations()
    .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes())
    .some((keyframe) => Object.keys(keyframe).some((name) => name.startsWith('background')));

function gradientLimits(host: Element): (string | false)[] {
  const clipping = surroundingsOf(host).filter(clipsToText);
  return [
    clipping.some(animatesBackground) &&
      'an animated gradient holds still until the pieces are at rest, and on an inline tag in Safari for good.',
    clipping.some((inner) => clipping.some((outer) => outer !== inner && outer.contains(inner))) &&
      'a piece that moves shows only the innermost of nested gradients.',
    host.getAttribute(HOST) === 'letter' &&
      missesBoxes(host, clipping) &&
      'in Safari, letters under this gradient form no ligatures, even at rest. Split by word, or put the gradient on the SparkText.',
  ];
}

export const paintLimitsOf = (host: Element): (string | false)[] => [
  ...new Set(host.hasAttribute(BOXES) ? contentsOf(host).wrappers.flatMap(decorationLimits) : []),
  ...gradientLimits(host),
];
