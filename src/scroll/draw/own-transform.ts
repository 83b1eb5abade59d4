import type { TransformPart } from '../../keyframes/animator.js';
import { displacement } from '../../keyframes/displacement.js';
import type { Writes } from './writes.js';

const IN_DEPTH = ['translateZ', 'rotateY', 'rotateX'];

/** The element's own transform. Not every browser shows an SVG `transform` attribute in the computed style. */
export function readTransform(element: Element, computed: string): string {
  const list = Array.from((element as SVGGraphicsElement).transform?.baseVal ?? []);
  return computed === 'none' && list[0]
    ? `${list.reduce((all, { matrix }) => all.multiply(matrix), new DOMMatrix())}`
    : computed;
}

/** Splits what is not translation into parts, in the order in which shorthands are applied. */
function shapeParts({ a, b, c, d }: DOMMatrix): TransformPart[] {
  // A mirror image is a negative scale, not half a turn.
  const mirror = a < 0 && a * d < b * c ? -1 : 1;
  const angle = a || b ? Math.atan2(b * mirror, a * mirror) : Math.atan2(-c, d);
  const scaleY = d * Math.cos(angle) - c * Math.sin(angle);
  return Object.entries({
    rotate: angle + 'rad',
    skewX: Math.atan((c * Math.cos(angle) + d * Math.sin(angle)) / scaleY || 0) + 'rad',
    scaleX: `${Math.hypot(a, b) * mirror}`,
    scaleY: `${scaleY}`,
  })
    .map(([name, value]) => ({ name, value }))
    .filter((part) => displacement(spellParts([part])) > 1e-5);
}

/** The parts of an element's own transform that stay under a timeline. */
export function keptParts(element: Element, transform: string, writes: Writes): TransformPart[] {
  const { parts, partsInPercent } = writes;
  if (!transform.startsWith('matrix') || parts.includes('transform')) return [];
  const matrix = new DOMMatrix(transform);
  // One in three dimensions is not taken apart: it stays whole, unless the timeline moves in depth too.
  if (!matrix.is2D)
    return parts.some((part) => IN_DEPTH.includes(part)) ? [] : [{ name: 'transform', value: transform }];
  // A matrix has lost the percentages. Where the browser cannot tell of them, half the size is taken for one.
  const written = element.computedStyleMap?.().get('transform')?.toString();

  const translation = (name: string, distance: number, size: number): TransformPart | [] => {
    const isCentring =
      size > 0 && Math.abs(distance + size / 2) < 0.51 && (written?.includes('-50%') ?? true);
    if (isCentring) return partsInPercent.includes(name) ? [] : { name, value: '-50%' };
    return distance && !parts.includes(name) ? { name, value: distance + 'px' } : [];
  };
  const isKept = ({ name }: TransformPart): boolean => !parts.some((part) => name.startsWith(part));

  return [
    translation('translateX', matrix.e, (element as HTMLElement).offsetWidth),
    translation('translateY', matrix.f, (element as HTMLElement).offsetHeight),
    shapeParts(matrix).filter(isKept),
  ].flat();
}

/** With no parts, a transform that moves nothing but still holds the element's absolute children. */
export const spellParts = (parts: TransformPart[]): string =>
  parts.map(({ name, value }) => (name === 'transform' ? value : `${name}(${value})`)).join(' ') ||
  'scale(1)';
