// Where boxes lie without any transform. Offsets are rounded to whole pixels, which no gradient shows.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The corner of its border box. For an inline element, that of its first line. */
function cornerOf(element: HTMLElement): Point {
  const parent = element.offsetParent as HTMLElement | null;
  const { x, y } = parent ? cornerOf(parent) : { x: 0, y: 0 };
  return {
    x: x + (parent?.clientLeft ?? 0) + element.offsetLeft,
    y: y + (parent?.clientTop ?? 0) + element.offsetTop,
  };
}

/** How far inside its border box an element's `'padding-box'` or `'content-box'` lies on one side. */
function inset(style: CSSStyleDeclaration, box: string, side: string): number {
  const px = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  if (box === 'border-box') return 0;
  return px(`border-${side}-width`) + (box === 'content-box' ? px(`padding-${side}`) : 0);
}

/** The border box of each line of an inline element, or the one of any other. */
function fragmentsOf(element: HTMLElement, style: CSSStyleDeclaration): (Point & Size)[] {
  const corner = cornerOf(element);
  const rects = [...element.getClientRects()];
  if (style.display !== 'inline' || rects.length < 2)
    return [{ ...corner, width: element.offsetWidth, height: element.offsetHeight }];
  const scale = element.offsetWidth / element.getBoundingClientRect().width || 1;
  const first = rects[0]!;
  return rects.map(({ x, y, width, height }) => ({
    x: corner.x + (x - first.x) * scale,
    y: corner.y + (y - first.y) * scale,
    width: width * scale,
    height: height * scale,
  }));
}

/**
 * Returns the way to find the box that an element's background is laid out in, seen from the corner of a piece's
 * content. The lines of an inline element are painted as one long line that is then cut, unless they are clones.
 */
export function areaFinder(element: HTMLElement, box: string): (piece: HTMLElement) => Point & Size {
  const style = getComputedStyle(element);
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) =>
    inset(style, box, side),
  ) as [number, number, number, number];
  const fragments = fragmentsOf(element, style);
  const isCloned = ['', '-webkit-'].some(
    (prefix) => style.getPropertyValue(`${prefix}box-decoration-break`) === 'clone',
  );
  const widthOf = (some: Size[]): number => some.reduce((sum, { width }) => sum + width, 0);

  return (piece) => {
    const corner = cornerOf(piece);
    const middle = corner.y + piece.offsetHeight / 2;
    const distances = fragments.map(({ y, height }) => Math.abs(y + height / 2 - middle));
    const line = distances.indexOf(Math.min(...distances));
    const fragment = fragments[line]!;
    const leftOfIt = style.direction === 'rtl' ? fragments.slice(line + 1) : fragments.slice(0, line);
    const own = getComputedStyle(piece);
    return {
      x:
        fragment.x + left - (isCloned ? 0 : widthOf(leftOfIt)) - corner.x - inset(own, 'content-box', 'left'),
      y: fragment.y + top - corner.y - inset(own, 'content-box', 'top'),
      width: (isCloned ? fragment.width : widthOf(fragments)) - left - right,
      height: fragment.height - top - bottom,
    };
  };
}
