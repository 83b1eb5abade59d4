import { startsWithAny } from './names.js';
import { COLOR_FUNCTIONS, tokenize } from './tokens.js';
import { clamp, trim } from './values.js';

/** Returns a colour as hex or `rgb()`, where it can. A browser supplies this, which spares us a table of names. */
export type ColorResolver = (text: string) => string | undefined;

/** Red, green and blue from 0 to 255, then alpha unless it is 1. */
type Rgba = number[];

function toRgba(text: string = ''): Rgba | undefined {
  if (text === 'transparent') return [0, 0, 0, 0];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    const pairs = text.match(text.length < 6 ? /\w/g : /\w\w/g)!;
    return pairs.map((pair, index) => parseInt(pair.padEnd(2, pair), 16) / (index < 3 ? 1 : 255));
  }
  if (/^rgba?\([\d\s.,%/]+\)$/i.test(text)) {
    const parts = tokenize(text.slice(4))
      .filter(({ number }) => number >= 0)
      .map(({ number, unit }, index) => number * (unit ? (index < 3 ? 2.55 : 0.01) : 1));
    if (parts.length > 2) return parts;
  }
}

/** The system's colours, such as `Canvas` and `ButtonFace`, which differ between light and dark schemes. */
export const isSystemColor = (text: string): boolean =>
  /^(accentcolor|canvas|field|highlight|mark|selecteditem)$|^[a-z]+text$|^button(face|border)$/i.test(text);

const isColor = (text: string): boolean =>
  startsWithAny(text.toLowerCase(), [...COLOR_FUNCTIONS, 'currentcolor']) || isSystemColor(text);

/** Blends two colours in sRGB with premultiplied alpha, as CSS does. Undefined unless both may be colours. */
export function mixColors(
  from: string,
  to: string,
  resolve: ColorResolver | undefined,
  isColorProperty: boolean,
): ((t: number) => string) | undefined {
  const start = toRgba(from) ?? toRgba(resolve?.(from));
  const end = toRgba(to) ?? toRgba(resolve?.(to));

  if (start && end) {
    return (t) => {
      const weightA = (start[3] ?? 1) * (1 - t);
      const weightB = (end[3] ?? 1) * t;
      const alpha = weightA + weightB;
      const rgb = [0, 1, 2]
        .map((index) =>
          Math.round(clamp((start[index]! * weightA + end[index]! * weightB) / alpha || 0, 0, 255)),
        )
        .join(', ');
      return trim(alpha) < 1 ? `rgba(${rgb}, ${trim(Math.max(alpha, 0))})` : `rgb(${rgb})`;
    };
  }
  const a = start || isColor(from);
  const b = end || isColor(to);
  // What a variable holds is unknown, so the other side or the property has to vouch for it.
  if ((a || from.startsWith('var(')) && (b || to.startsWith('var(')) && (a || b || isColorProperty)) {
    return (t) => `color-mix(in srgb, ${from}, ${to} ${trim(clamp(t, 0, 1) * 100)}%)`;
  }
}
