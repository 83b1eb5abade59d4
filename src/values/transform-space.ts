export type Axis = 'x' | 'y';

/** How an element's transform acts along one axis. Both numbers are in the px of its measured box. */
export interface TransformSpace {
  /** How far a translation of 1 moves it. */
  unit: number;
  /** How far its transform origin lies from the start of the box. */
  origin: number;
}

/** One number of a value such as `10px 20px`. A single one stands for both axes. */
function along(axis: Axis, value: string = ''): number {
  const [x = '', y = x] = value.split(' ');
  return parseFloat(axis === 'x' ? x : y);
}

const scaleIn = ({ a, d }: DOMMatrixReadOnly, axis: Axis): number => (axis === 'x' ? a : d);

/** What `transform` scales by. It applies inside a translation of ours, and all other scales outside. */
const innerScale = (style: CSSStyleDeclaration, axis: Axis): number =>
  (style.transform.startsWith('matrix') && scaleIn(new DOMMatrix(style.transform), axis)) || 1;

/** A shape moves in the units of its `viewBox`, from whose corner its origin counts too, by default. */
function ofShape(shape: SVGGraphicsElement, style: CSSStyleDeclaration, axis: Axis): TransformSpace {
  const scale = scaleIn(shape.getScreenCTM() ?? new DOMMatrix(), axis) || 1;
  const corner = style.transformBox === 'view-box' ? shape.getBBox()[axis] : 0;
  return {
    unit: scale / innerScale(style, axis),
    origin: ((along(axis, style.transformOrigin) || 0) - corner) * scale,
  };
}

/** WebKit reports the centre of the exact box, but transforms around that of the box in whole device pixels. */
function usedOrigin(origin: number, size: number): number {
  const isRounded =
    Math.abs(2 * origin - size) < 0.05 && globalThis.CSS?.supports?.('background', '-webkit-named-image(i)');
  return isRounded ? Math.round(size * devicePixelRatio) / devicePixelRatio / 2 : origin;
}

function ofBox(element: Element, rect: DOMRect, style: CSSStyleDeclaration, axis: Axis): TransformSpace {
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as HTMLElement;
  const [seen, laidOut] = axis === 'x' ? [rect.width, offsetWidth] : [rect.height, offsetHeight];
  const inner = innerScale(style, axis);
  const own = inner * (along(axis, style.scale) || 1);
  // The size in layout is rounded. So only a larger difference than that shows that an ancestor is scaled or zoomed.
  const scale = Math.abs(seen - laidOut * own) < own ? own : seen / laidOut || 1;
  const origin = along(axis, style.transformOrigin) || 0;
  return { unit: scale / inner, origin: usedOrigin(origin, seen / scale) * scale };
}

/** Call while the element has nothing of ours. It takes no account of a rotation. */
export function transformSpaceOf(element: Element, rect: DOMRect, axis: Axis): TransformSpace {
  const style = getComputedStyle(element);
  const shape = element as SVGGraphicsElement;
  return shape.ownerSVGElement && 'getBBox' in shape
    ? ofShape(shape, style, axis)
    : ofBox(element, rect, style, axis);
}
