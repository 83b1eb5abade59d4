import { align } from './align.js';
import { mixColors, type ColorResolver } from './color.js';
import { tokenize, type Token } from './tokens.js';
import { trim, type Sample } from './values.js';

/** The value at eased progress `t`, which may leave 0 to 1. */
export type Mixer = (t: number) => Sample;

/** What is known of the property whose values are blended. A plain object's property has none of it. */
export interface MixContext {
  /** The CSS name, in kebab case. */
  css?: string;
  /** The unit of a bare number. */
  unit?: string;
  resolveColor?: ColorResolver;
}

/** Properties that reject a negative length. Inside `calc()` the browser clamps it instead. */
const NEVER_NEGATIVE = /width|height|padding|radius|size|gap|filter|shadow|clip|basis|dasharray/;

/** Where two variables are taken for colours. Anywhere else they are taken for numbers or lengths. */
const HOLDS_COLOR = /color$|shadow|image|^(fill|stroke|background|border|outline)$/;

/** Where a value in one piece, such as a variable, stands for a whole list or picture and cannot be blended. */
const COMPOUND = /^[^-].*(shadow|image|path|family)$|^(transform|filter)$/;

const isMath = ({ number, text }: Token): boolean =>
  !isNaN(number) || /^(var|env|calc|min|max|clamp)\(/.test(text);

function mixTokens(a: Token, b: Token, { css = '', resolveColor }: MixContext): Mixer | undefined {
  if (a.text === b.text) return () => a.text;

  const { number: start } = a;
  const { number: end } = b;
  // Zero is the same in every unit, so it takes that of the other side.
  if (!isNaN(start + end) && (a.unit === b.unit || !start || !end)) {
    const unit = end ? b.unit : start ? a.unit : a.unit || b.unit;
    const guarded = start >= 0 && end >= 0 && NEVER_NEGATIVE.test(css);
    return (t) => {
      const number = trim(start + (end - start) * t);
      return guarded && number < 0 ? `calc(${number}${unit})` : number + unit;
    };
  }

  const colors = mixColors(a.text, b.text, resolveColor, HOLDS_COLOR.test(css));
  // calc() cannot add a bare number to a length.
  if (colors || !isMath(a) || !isMath(b) || (start && end && !(a.unit && b.unit))) return colors;
  return (t) =>
    `calc(${[start !== 0 && `${a.text} * ${trim(1 - t)}`, end !== 0 && `${b.text} * ${trim(t)}`].filter(Boolean).join(' + ')})`;
}

/** Prepares the blend of two values. Values of different shapes switch half-way. */
export function mix(from: Sample, to: Sample, context: MixContext = {}): Mixer {
  if (typeof from === 'number' && typeof to === 'number') return (t) => from + (to - from) * t;

  const spell = (value: Sample): string => value + (typeof value === 'number' ? (context.unit ?? '') : '');
  const { css = '' } = context;
  const [a, b] = align(spell(from), spell(to), css).map(tokenize) as [Token[], Token[]];
  // The digits in an address are no quantity.
  const blends = a.length === b.length && !/^src|href/.test(css) && (a[1] || !COMPOUND.test(css));
  const parts = blends ? a.map((token, index) => mixTokens(token, b[index]!, context)) : [];
  if (!parts.length || parts.includes(undefined)) return (t) => (t < 0.5 ? from : to);

  // In path data a sign or a dot may be all that parts two numbers, and blending can take it away.
  const gaps = b.map(
    ({ gap, number }, index) => gap || (isNaN(number + (b[index - 1]?.number ?? NaN)) ? '' : ' '),
  );
  return (t) => parts.reduce((text, part, index) => text + gaps[index]! + part!(t), '');
}
