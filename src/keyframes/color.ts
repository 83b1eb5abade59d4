import { tokenize } from './tokens.js';
import { clamp, trim } from './values.js';

/**
 * Tells whether a word or function is a colour. Returns it as hex or `rgb()` where it can, else as it came,
 * and undefined for what is no colour. A browser supplies this, which spares us a table of colour names.
 */
export type ColorResolver = (text: string) => string | undefined;

type Rgba = [number, number, number, number];

function toRgba(text: string): Rgba | undefined {
  let parts: number[] = [];
  if (text === 'transparent') return [0, 0, 0, 0];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    const pairs = text.slice(1).match(text.length < 6 ? /./g : /../g)!;
    parts = pairs.map((pair, index) => parseInt(pair.padEnd(2, pair), 16) / (index < 3 ? 1 : 255));
  } else if (/^rgba?\([\d\s.,%/]+\)$/i.test(text)) {
    parts = tokenize(text.slice(4))
      .filter(({ number }) => number >= 0)
      .map(({ number, unit }, index) => number * (unit ? (index < 3 ? 2.55 : 0.01) : 1));
  }
  return parts.length > 2 ? ([...parts, 1] as number[] as Rgba) : undefined;
}

/** Blends two colours in sRGB with premultiplied alpha, as CSS does. Undefined unless both may be colours. */
export function mixColors(
  from: string,
  to: string,
  resolve: ColorResolver | undefined,
  isColorProperty: boolean,
): ((t: number) => string) | undefined {
  const identify = (text: string): string | undefined =>
    toRgba(text)
      ? text
      : (resolve?.(text) ?? /^(rgb|hsl|hwb|(ok)?l(ab|ch)|color|light-dark).*\)$/i.exec(text)?.[0]);
  const [a, b] = [identify(from), identify(to)];
  const start = a && toRgba(a);
  const end = b && toRgba(b);

  if (start && end) {
    return (t) => {
      const weightA = start[3] * (1 - t);
      const weightB = end[3] * t;
      const alpha = weightA + weightB;
      const channel = (index: 0 | 1 | 2): number =>
        Math.round(clamp((start[index] * weightA + end[index] * weightB) / alpha || 0, 0, 255));
      const rgb = `${channel(0)}, ${channel(1)}, ${channel(2)}`;
      return trim(alpha) < 1 ? `rgba(${rgb}, ${trim(Math.max(alpha, 0))})` : `rgb(${rgb})`;
    };
  }
  // What a variable holds is unknown, so the other side or the property has to vouch for it.
  if ((a || b || isColorProperty) && (a || from.startsWith('var(')) && (b || to.startsWith('var('))) {
    return (t) => `color-mix(in srgb, ${from}, ${to} ${trim(clamp(t, 0, 1) * 100)}%)`;
  }
}
