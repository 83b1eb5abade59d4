import type { TransformPart } from '../../keyframes/animator.js';
import { trim } from '../../keyframes/values.js';
import type { Writes } from './writes.js';

const DEGREES = 180 / Math.PI;

/** The element's own transform. Not every browser shows an SVG `transform` attribute in the computed style. */
export function readTransform(element: Element, style: CSSStyleDeclaration): string {
  const list = (element as SVGGraphicsElement).transform?.baseVal;
  if (style.transform !== 'none' || !list?.length) return style.transform || 'none';
  return `${Array.from(list).reduce((all, { matrix }) => all.multiply(matrix), new DOMMatrix())}`;
}

/** Splits what is not translation into parts, in the order in which shorthands are applied. */
function shapeParts(matrix: DOMMatrix): TransformPart[] {
  const { a, b, c, d, e, f } = matrix;
  if (!matrix.is2D)
    return [{ name: 'transform', value: `${new DOMMatrix().translate(-e, -f).multiply(matrix)}` }];
  // A mirror image is a negative scale, not half a turn.
  const mirror = a < 0 && a * d < b * c ? -1 : 1;
  const angle = a || b ? Math.atan2(b * mirror, a * mirror) : Math.atan2(-c, d);
  const scaleY = d * Math.cos(angle) - c * Math.sin(angle);
  const shear = c * Math.cos(angle) + d * Math.sin(angle);
  return [
    { name: 'rotate', value: trim(angle * DEGREES) + 'deg' },
    { name: 'skewX', value: trim(Math.atan(shear / scaleY || 0) * DEGREES) + 'deg' },
    { name: 'scaleX', value: `${trim(Math.hypot(a, b) * mirror)}` },
    { name: 'scaleY', value: `${trim(scaleY)}` },
  ].filter(({ name, value }) => Math.abs(parseFloat(value) - (name.startsWith('scale') ? 1 : 0)) > 1e-4);
}

/** The parts of an element's own transform that stay under a timeline. */
export function keptParts(element: Element, transform: string, writes: Writes): TransformPart[] {
  const { parts, partsInPercent } = writes;
  if (!transform.startsWith('matrix') || parts.has('transform')) return [];
  const matrix = new DOMMatrix(transform);
  // A matrix has lost the percentages. Where the browser cannot tell of them, half the size is taken for one.
  const written = element.computedStyleMap?.().get('transform')?.toString();

  const translation = (name: string, distance: number, size: number): TransformPart | [] => {
    const isCentring =
      size > 0 && Math.abs(distance + size / 2) < 0.51 && (written?.includes('-50%') ?? true);
    if (isCentring) return partsInPercent.includes(name) ? [] : { name, value: '-50%' };
    return distance && !parts.has(name) ? { name, value: distance + 'px' } : [];
  };
  const isReplaced = ({ name }: TransformPart): boolean =>
    name === 'transform'
      ? parts.has('rotateX') || parts.has('rotateY')
      : parts.has(name) || (name.startsWith('scale') && parts.has('scale'));

  return [
    translation('translateX', matrix.e, (element as HTMLElement).offsetWidth),
    translation('translateY', matrix.f, (element as HTMLElement).offsetHeight),
    shapeParts(matrix).filter((part) => !isReplaced(part)),
  ].flat();
}

/** With no parts, a transform that moves nothing but still holds the element's absolute children. */
export const spellParts = (parts: TransformPart[]): string =>
  parts.map(({ name, value }) => (name === 'transform' ? value : `${name}(${value})`)).join(' ') ||
  'scale(1)';
