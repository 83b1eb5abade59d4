import { BACKGROUND, GRADIENT, PIECE } from '../names.js';
import { areaFinder, type Point, type Size } from './boxes.js';

// A browser paints `background-clip: text` with the element that has it, and takes no notice of the opacity or the
// transform of a piece inside. So while pieces move, each paints its own part of that background instead.

/** Gives the size of the picture at an address, once that is known. */
export type SizeOf = (address: string) => Size | undefined;

interface Layer {
  size: string[];
  position: string[];
  /** Undefined for a gradient, which has no size of its own. */
  natural: Size | undefined;
  areaFor(piece: HTMLElement): Point & Size;
}

/** Splits a computed value at each separator outside brackets. */
function splitList(value: string, separator: ',' | ' '): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of value.trim()) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === separator && !depth) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** A length whose percentages are of `whole` px. */
const resolved = (length: string, whole: number): string =>
  length.replace(/(-?[\d.]+(?:e[+-]?\d+)?)%/g, (_, share: string) => `${(+share * whole) / 100}px`);

/** A computed length is px, a percentage, or a sum of the two. */
const toPx = (length: string, whole: number): number =>
  (
    resolved(length, whole)
      .replace(/([+-]) /g, '$1')
      .match(/-?[\d.]+(e[+-]?\d+)?(?=px)/g) ?? []
  ).reduce((sum, term) => sum + +term, 0);

/** https://drafts.csswg.org/css-backgrounds/#background-size */
function imageSize({ size: [across = 'auto', down = 'auto'], natural }: Layer, area: Size): Size {
  const own = natural ?? area;
  if (across === 'cover' || across === 'contain') {
    const scale = Math[across === 'cover' ? 'max' : 'min'](area.width / own.width, area.height / own.height);
    return { width: own.width * scale, height: own.height * scale };
  }
  const width = across === 'auto' ? undefined : toPx(across, area.width);
  const height = down === 'auto' ? undefined : toPx(down, area.height);
  return {
    width: width ?? (natural && height ? (height * own.width) / own.height : own.width),
    height: height ?? (natural && width ? (width * own.height) / own.width : own.height),
  };
}

function layersOf(element: HTMLElement, style: CSSStyleDeclaration, sizeOf: SizeOf): Layer[] {
  // An address may have commas and brackets in it.
  const addresses: string[] = [];
  const images = style.backgroundImage.replace(/url\("((?:[^"\\]|\\.)*)"\)/g, (_, address: string) =>
    String(addresses.push(address.replace(/\\(.)/g, '$1')) - 1),
  );
  return splitList(images, ',').map((image, index) => {
    const valueIn = (list: string): string => {
      const values = splitList(list, ',');
      return values[index % values.length]!.trim();
    };
    const address = addresses[+image];
    return {
      size: splitList(valueIn(style.backgroundSize), ' '),
      position: splitList(valueIn(style.backgroundPosition), ' '),
      natural: address ? sizeOf(address) : undefined,
      areaFor: areaFinder(element, valueIn(style.backgroundOrigin)),
    };
  });
}

/** The values that put an element's background where it is, when a piece paints it. */
function placeFor(piece: HTMLElement, layers: Layer[]): Record<string, string> {
  const placed = layers.map((layer) => {
    const area = layer.areaFor(piece);
    const { width, height } = imageSize(layer, area);
    const [x = '', y = ''] = layer.position;
    return {
      size: `${width}px ${height}px`,
      position: `${area.x + toPx(x, area.width - width)}px ${area.y + toPx(y, area.height - height)}px`,
    };
  });
  return {
    size: placed.map(({ size }) => size).join(),
    position: placed.map(({ position }) => position).join(),
  };
}

function write({ style }: HTMLElement, values: Record<string, string>): void {
  for (const [name, value] of Object.entries(values)) style.setProperty(`${BACKGROUND}-${name}`, value);
}

/** Gives an element the painting of its background back. */
export function restoreBackground(element: HTMLElement): void {
  if (!element.hasAttribute(GRADIENT)) return;
  element.removeAttribute(GRADIENT);
  write(element, { image: '', color: '', repeat: '' });
  for (const piece of element.querySelectorAll<HTMLElement>(`[${PIECE}]`))
    write(piece, { size: '', position: '' });
}

/** Has the pieces paint the backgrounds of these elements, of which the outer ones come first. Restore them first. */
export function shareBackgrounds(elements: HTMLElement[], pieces: HTMLElement[], sizeOf: SizeOf): void {
  const writes = new Map<HTMLElement, Record<string, string>>();
  for (const element of elements) {
    const style = getComputedStyle(element);
    const layers = layersOf(element, style, sizeOf);
    writes.set(element, {
      image: style.backgroundImage,
      color: style.backgroundColor,
      repeat: style.backgroundRepeat,
    });
    for (const piece of pieces) if (element.contains(piece)) writes.set(piece, placeFor(piece, layers));
  }
  writes.forEach((values, element) => write(element, values));
  for (const element of elements) element.setAttribute(GRADIENT, '');
}
