import { styleOf } from '../../dom/inline-style.js';
import { commonProperty } from '../../keyframes/traits.js';
import type { Writes } from '../binding/writes.js';
import type { Inline } from './own-inline.js';
import { readTransform, splitTransform, type OwnTransform } from './own-transform.js';

/** How an element looks without us. */
export interface OwnStyle extends OwnTransform {
  /** The computed value of each CSS property that the timeline names. */
  values: Record<string, string>;
  hasTransform: boolean;
  /** Whether it is seen just where layout puts it, but for what the timeline replaces. */
  isAtLayoutBox: boolean;
  isStatic: boolean;
  hasTransition: boolean;
  hasAnimation: boolean;
}

/** Call it while nothing of ours is on the element. */
export function readOwnStyle(element: Element, writes: Writes): OwnStyle {
  const style = getComputedStyle(element);
  const moves = writes.parts.length > 0;
  const transform = moves ? readTransform(element, style.transform) : 'none';
  // A custom property may drive a transform, so such an anchor can be measured by `offsetTop` too.
  const mayBeMoved = moves || (writes.mayChangeLayout && !writes.namesLayout && style.transform === 'none');
  const { kept, replaced } = splitTransform(element, transform, writes);
  const values: OwnStyle['values'] = {};
  for (const css of writes.styles)
    values[css] = css === 'transform' ? transform : style.getPropertyValue(css);
  return {
    values,
    kept,
    replaced,
    hasTransform: transform !== 'none',
    isAtLayoutBox:
      mayBeMoved &&
      !kept.length &&
      !(+style.zoom - 1) &&
      [style.translate, style.rotate, style.scale].every((value) => value === 'none'),
    isStatic: style.position === 'static',
    hasTransition: /[1-9]/.test(style.transitionDuration + style.transitionDelay),
    hasAnimation: (style.animationName || 'none') !== 'none',
  };
}

/** The value that a shorthand such as `y` needs to leave the element as it is. */
function ownPart(call: string, { replaced }: OwnStyle): string | number {
  const part = replaced.find(({ name }) => name === call || (call === 'scale' && name === 'scaleX'));
  if (part) return part.value;
  if (call === 'perspective') return 'none';
  return call.startsWith('scale') ? 1 : 0;
}

/** False for a name that only a custom animator knows. There `'own'` is a word like any other. */
export const isCssName = (element: Element, name: string): boolean =>
  typeof Reflect.get(styleOf(element), commonProperty(name).css) === 'string';

/** What `'own'` stands for, for a name in a keyframe. Undefined where the element has no such value. */
export function ownValue(name: string, own: OwnStyle, inline: Inline): string | number | undefined {
  const { id, css, call, isAttribute } = commonProperty(name);
  if (isAttribute) return inline[id] ?? 0;
  if (name.endsWith('Percent')) return 0;
  if (call) return ownPart(call, own);
  const value = own.values[css];
  // `normal` spacing and an unset custom property cannot be blended, so they count as 0.
  if ((value === 'normal' && /(spacing|gap)$/.test(css)) || (!value && css.startsWith('--'))) return 0;
  // Without style sheets, as in jsdom, nothing is computed.
  return value || (css === 'opacity' ? 1 : undefined);
}
