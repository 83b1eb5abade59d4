import { align } from './align.js';
import { mixColors, type ColorResolver } from './color.js';
import { endsWithAny, startsWithAny } from './names.js';
import { isNeverNegative } from './property.js';
import { MATH_FUNCTIONS, tokenize, type Token } from './tokens.js';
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
  /** Gets the pairs that `mix` falls short on, and may answer with a blend of its own, such as the browser's. */
  fallback?(context: this, from: string, to: string): Mixer | undefined;
}

/** Where two variables are taken for colours. Anywhere else they are taken for numbers or lengths. */
const COLOR_HOLDERS = ['color', 'shadow', 'image', 'fill', 'stroke', 'background', 'border', 'outline'];

/** Where a value in one piece, such as a variable, stands for a whole list or picture. By the end of the name. */
const COMPOUNDS = ['shadow', 'image', 'path', 'family', 'transform', 'filter'];

/** The digits in an address are no quantity. */
const ADDRESSES = ['src', 'srcset', 'href'];

const isMath = ({ number, text }: Token): boolean =>
  !isNaN(number) || startsWithAny(text, [...MATH_FUNCTIONS, 'var(', 'env(']);

function mixTokens(a: Token, b: Token, { css = '', resolveColor }: MixContext): Mixer | undefined {
  if (a.text === b.text) return () => a.text;

  const start = a.number;
  const end = b.number;
  // Zero is the same in every unit, so it takes that of the other side.
  if (!isNaN(start + end) && (a.unit === b.unit || !start || !end)) {
    const unit = start ? a.unit : b.unit;
    const guarded = start >= 0 && end >= 0 && isNeverNegative(css);
    return (t) => {
      const number = trim(start + (end - start) * t);
      return guarded && number < 0 ? `calc(${number}${unit})` : number + unit;
    };
  }

  const colors = mixColors(a.text, b.text, resolveColor, endsWithAny(css, COLOR_HOLDERS));
  // calc() cannot add a bare number to a length.
  if (colors || !isMath(a) || !isMath(b) || (start && end && !(a.unit && b.unit))) return colors;
  // It cannot add a bare zero either, so a zero is left out.
  if (start === 0) return (t) => `calc(${b.text} * ${trim(t)})`;
  if (end === 0) return (t) => `calc(${a.text} * ${trim(1 - t)})`;
  return (t) => `calc(${a.text} * ${trim(1 - t)} + ${b.text} * ${trim(t)})`;
}

/** `perspective(none)` is a viewer infinitely far away, so CSS blends the inverse of the distance. */
function mixWithNoPerspective(a: Token, b: Token): Mixer | undefined {
  const fadesIn = a.text === 'none';
  if (fadesIn === (b.text === 'none')) return;
  const distance = fadesIn ? b : a;
  return (t) => {
    const strength = trim(fadesIn ? t : 1 - t);
    if (strength <= 0) return 'none';
    if (isNaN(distance.number)) return `calc(${distance.text} / ${strength})`;
    return trim(distance.number / strength) + distance.unit;
  };
}

/** Blends token by token. Undefined unless the two values have one shape. */
function mixAligned(a: Token[], b: Token[], context: MixContext): Mixer | undefined {
  const { css = '' } = context;
  if (a.length !== b.length || endsWithAny(css, ADDRESSES)) return;
  if (a.length < 2 && endsWithAny(css, COMPOUNDS) && !css.startsWith('--')) return;
  const parts = a.map((token, index) => {
    const isDistance = a[index - 1]?.text === 'perspective(';
    const fade = isDistance ? mixWithNoPerspective(token, b[index]!) : undefined;
    return fade ?? mixTokens(token, b[index]!, context);
  });
  if (!parts.every((part) => !!part)) return;
  // In path data a sign or a dot may be all that parts two numbers, and blending can take it away.
  const gaps = b.map(
    ({ gap, number }, index) => gap || (index && !isNaN(number + b[index - 1]!.number) ? ' ' : ''),
  );
  return (t) => parts.reduce((text, part, index) => text + gaps[index] + part(t), '');
}

/** Prepares the blend of two values, as text. What cannot be blended switches half-way. */
export function mix(from: Sample, to: Sample, context: MixContext = {}): Mixer {
  const { css = '', unit = '' } = context;
  const spell = (value: Sample): string => (typeof value === 'number' ? value + unit : value);
  const aligned = align(spell(from), spell(to), css);
  const scripted = mixAligned(tokenize(aligned.from), tokenize(aligned.to), context);
  if (scripted && !aligned.isUnpaired) return scripted;
  return context.fallback?.(context, spell(from), spell(to)) ?? scripted ?? ((t) => (t < 0.5 ? from : to));
}
