import { isNeverNegative, isTransformPart, type Property } from '../../src/keyframes/property.js';
import { trim, type Sample } from '../../src/keyframes/values.js';

/** A value as CSS text: with its unit, and inside its transform function if it is a shorthand. */
export function spell({ call, css, unit, isWhole }: Property, value: Sample): string {
  let text = value as string;
  if (typeof value === 'number') {
    text = (isWhole ? Math.round(value) : trim(value)) + unit;
    // An ease that overshoots can make a size negative. CSS would refuse that, but clamps it inside calc().
    if (value < 0 && !call && isNeverNegative(css)) text = `calc(${text})`;
  }
  return call ? `${call}(${text})` : text;
}

/** Adds one shorthand, or a whole list, to a transform list. */
export const appendTransform = (list: string | undefined, part: string): string =>
  !list ? part : part === 'none' ? list : `${list} ${part}`;

/** Writes an attribute, or any style but a part of the transform. */
export function writeValue(
  element: Element,
  style: CSSStyleDeclaration,
  property: Property,
  value: Sample,
): void {
  const { css, isAttribute } = property;
  const short = (typeof value === 'number' ? trim(value) : value) as string;
  if (isAttribute) element.setAttribute(css, short);
  // Chromium takes a number here without parsing it, which saves a quarter of a frame's script.
  else if (css === 'opacity') style.opacity = short;
  else style.setProperty(css, spell(property, value));
}

/** Writes one value for each track. Tracks must come in `property.order`: the transform is built from them. */
export function paint<Track extends { property: Property }>(
  element: Element,
  tracks: readonly Track[],
  valueOf: (track: Track) => Sample,
): void {
  const { style } = element as HTMLElement;
  let transform = '';
  for (let index = 0; index < tracks.length; index++) {
    const track = tracks[index]!;
    const value = valueOf(track);
    if (isTransformPart(track.property)) transform = appendTransform(transform, spell(track.property, value));
    else writeValue(element, style, track.property, value);
  }
  if (transform) style.transform = transform;
}

/** Whether the browser accepts the value for the property. An attribute takes any, and so does all outside a browser. */
export const canPaint = (described: Property, value: Sample): boolean =>
  described.isAttribute || globalThis.CSS?.supports?.(described.css, spell(described, value)) !== false;
