import type { TransformPart } from '../../keyframes/animator.js';
import { decompose } from '../../keyframes/decompose.js';
import { displacement } from '../../keyframes/displacement.js';
import type { Writes } from '../binding/writes.js';

/** An element's own transform, taken apart. */
export interface OwnTransform {
  /** The parts that stay under a timeline, and those that it takes the place of. */
  kept: TransformPart[];
  replaced: TransformPart[];
}

const NO_TRANSFORM: OwnTransform = { kept: [], replaced: [] };

/** The element's own transform. Not every browser shows an SVG `transform` attribute in the computed style. */
export function readTransform(element: Element, computed: string): string {
  const list = Array.from((element as SVGGraphicsElement).transform?.baseVal ?? []);
  return computed === 'none' && list[0]
    ? `${list.reduce((all, { matrix }) => all.multiply(matrix), new DOMMatrix())}`
    : computed;
}

/** With no parts, a transform that moves nothing but still holds the element's absolute children. */
export const serializeParts = (parts: TransformPart[]): string =>
  parts.map(({ name, value }) => (name === 'transform' ? value : `${name}(${value})`)).join(' ') ||
  'scale(1)';

/**
 * A computed matrix is in px, so `-50%` centring has to be recognised. Without `computedStyleMap`, half the element's
 * size is taken for it.
 */
function translationParts(element: Element, { m41, m42, m43 }: DOMMatrix): TransformPart[] {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const mayCentre = element.computedStyleMap?.().get('transform')?.toString().includes('-50%') ?? true;
  const spell = (distance: number, size: number): string =>
    mayCentre && size > 0 && Math.abs(distance + size / 2) < 0.51 ? '-50%' : distance + 'px';
  return [
    { name: 'translateX', value: spell(m41, offsetWidth) },
    { name: 'translateY', value: spell(m42, offsetHeight) },
    { name: 'translateZ', value: m43 + 'px' },
  ];
}

/** What is left without the translation. If that turns in depth, it stays one part. */
function shapeParts(matrix: DOMMatrix): TransformPart[] {
  const { m13, m23, m31, m32, m33 } = matrix;
  if (m13 || m23 || m31 || m32 || m33 !== 1) {
    const shape = Object.assign(DOMMatrix.fromMatrix(matrix), { m41: 0, m42: 0, m43: 0 });
    return [{ name: 'transform', value: `${shape}` }];
  }
  return Object.entries(decompose(matrix)).map(([name, value]) => ({
    name,
    value: value + (name.startsWith('scale') ? '' : 'deg'),
  }));
}

function partsOf(element: Element, transform: string): TransformPart[] {
  const matrix = new DOMMatrix(transform);
  // A matrix with perspective cannot be split into independent parts.
  if (matrix.m14 || matrix.m24 || matrix.m34) return [{ name: 'transform', value: transform }];
  return [...translationParts(element, matrix), ...shapeParts(matrix)].filter(
    (part) => displacement(serializeParts([part])) > 1e-4,
  );
}

function isReplaced({ name, value }: TransformPart, { parts, partsInPercent }: Writes): boolean {
  if (parts.includes('transform')) return true;
  if (name === 'transform') return parts.some((part) => part === 'rotateX' || part === 'rotateY');
  // Centring stays even on an axis that is animated, unless the timeline may have included it.
  if (value === '-50%') return partsInPercent.includes(name);
  return parts.some((part) => name.startsWith(part));
}

export function splitTransform(element: Element, transform: string, writes: Writes): OwnTransform {
  if (!transform.startsWith('matrix')) return NO_TRANSFORM;
  const parts = partsOf(element, transform);
  return {
    kept: parts.filter((part) => !isReplaced(part, writes)),
    replaced: parts.filter((part) => isReplaced(part, writes)),
  };
}
