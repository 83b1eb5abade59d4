import { isUsable } from './values.js';

/** One piece of a CSS value. */
export interface Token {
  text: string;
  /** The white space before it. */
  gap: string;
  /** NaN unless the token is a number, with or without a unit. */
  number: number;
  unit: string;
}

// A single letter is no unit, so that the commands in SVG path data stay apart from their numbers,
// and no word ends in a hyphen, so that a number after one keeps its sign.
// `path(` takes its opening quote, so that the data after it is no string.
const TOKEN =
  /(\s*)(([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]{2,})?|#\w+|path\((?:\w+, )?"|"[^"]*"?|'[^']*'?|[a-z][a-z-]{0,30}(?:3d)?\(|[a-z][a-z-]*[a-z]|[^])/giy;

export const MATH_FUNCTIONS = ['calc(', 'min(', 'max(', 'clamp('];

export const COLOR_FUNCTIONS = [
  'rgb(',
  'rgba(',
  'hsl(',
  'hsla(',
  'hwb(',
  'lab(',
  'lch(',
  'oklab(',
  'oklch(',
  'color(',
  'color-mix(',
  'light-dark(',
];

/** Functions that stay in one piece: their insides are not numbers to blend one by one. */
const SEALED = [...MATH_FUNCTIONS, ...COLOR_FUNCTIONS, 'var(', 'env(', 'url('];

/** Splits a value into numbers, words, strings, colours and punctuation, in time linear in its length. */
export function tokenize(value: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const [whole, gap = '', text = '', digits = 'NaN', unit = ''] of value.trim().matchAll(TOKEN)) {
    if (depth) tokens.at(-1)!.text += whole;
    else tokens.push({ text, gap, number: isUsable(+digits) ? +digits : NaN, unit });
    if (depth || SEALED.includes(text.toLowerCase())) depth += nesting(text);
  }
  return tokens;
}

const nesting = (text: string): number => (text.endsWith('(') ? 1 : text === ')' ? -1 : 0);

/** Splits a value at each `separator` outside brackets. `')'` splits a list of functions, and is kept. */
export function splitList(value: string, separator: ',' | ')'): string[] {
  const parts = [''];
  let depth = 0;
  for (const { gap, text } of tokenize(value)) {
    depth += nesting(text);
    const ends = !depth && text.endsWith(separator);
    if (!ends || separator === ')') parts[parts.length - 1] += gap + text;
    if (ends) parts.push('');
  }
  return parts.map((part) => part.trim()).filter((part) => part && part !== 'none');
}
