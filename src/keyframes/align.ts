import { startsWithAny } from './names.js';
import { MATH_FUNCTIONS, splitList, tokenize } from './tokens.js';

interface Pair {
  from: string;
  to: string;
  /** Set when functions on both sides found no partner. CSS may find one: `translateY` is a `translate3d`. */
  isUnpaired?: boolean;
}

/** The functions that do nothing at 1. The others do nothing at 0. */
export const FACTORS = ['scale', 'brightness', 'contrast', 'opacity', 'saturate'];

/** What the argument at `index` of a transform or filter function has to be for it to do nothing. */
function neutralArgument(call: string, text: string, index: number): string {
  if (call.startsWith('matrix')) return index % (call.startsWith('matrix3d') ? 5 : 3) ? '0' : '1';
  if (call.startsWith('perspective')) return 'none';
  if (call.startsWith('rotate3d') && index < 3) return text;
  if (!startsWithAny(call, FACTORS)) return '0';
  return text.endsWith('%') ? '100%' : '1';
}

/** The same function with arguments that make it do nothing. Every second token is an argument. */
function neutral(call: string): string {
  if (call.startsWith('drop-shadow')) return `drop-shadow(${blankShadow(call.slice(12, -1))})`;
  return tokenize(call)
    .map(({ gap, text }, index) => gap + (index % 2 ? neutralArgument(call, text, index >> 1) : text))
    .join('');
}

/** The same for two calls that blend argument by argument. */
const shape = (call: string = ''): string => call.split('(')[0]! + tokenize(call).length;

/** Pairs off the functions that two lists share. The rest of one fades out while the rest of the other fades in. */
function alignFunctions(from: string, to: string): Pair {
  const a = splitList(from, ')');
  const b = splitList(to, ')');
  let shared = 0;
  while (a[shared] && shape(a[shared]) === shape(b[shared])) shared++;
  return {
    from: [...a, ...b.slice(shared).map(neutral)].join(' '),
    to: [...b.slice(0, shared), ...a.slice(shared).map(neutral), ...b.slice(shared)].join(' '),
    isUnpaired: shared < Math.min(a.length, b.length),
  };
}

const isLength = (text: string): boolean => /^[\d.+-]/.test(text) || startsWithAny(text, MATH_FUNCTIONS);

/** One shadow in a fixed order: inset, a full set of lengths, colour. */
function spellShadow(shadow: string, lengthCount: number): string {
  const words = tokenize(shadow).map(({ text }) => text);
  const lengths = [...words.filter(isLength), 0, 0].slice(0, lengthCount);
  const colors = words.filter((word) => word !== 'inset' && !isLength(word));
  // More than one unknown word means that variables stand in for lengths: the order must stay.
  if (colors.length > 1 || words.length < 2) return shadow;
  return [...words.filter((word) => word === 'inset'), ...lengths, colors[0] ?? 'currentcolor'].join(' ');
}

const blankShadow = (like: string): string =>
  tokenize(like)
    .map(({ text }) => (text === 'inset' ? text : isLength(text) ? 0 : 'transparent'))
    .join(' ');

function alignShadows(from: string, to: string, lengthCount: number): Pair {
  const a = splitList(from, ',').map((shadow) => spellShadow(shadow, lengthCount));
  const b = splitList(to, ',').map((shadow) => spellShadow(shadow, lengthCount));
  return {
    from: [...a, ...b.slice(a.length).map(blankShadow)].join(', '),
    to: [...b, ...a.slice(b.length).map(blankShadow)].join(', '),
  };
}

/** Spells out one to three lengths as top, right, bottom and left, bare or inside `inset()`. */
const spellSides = (value: string): string =>
  value.replace(
    /^(inset\()?([^a-z\s)][^\s)]*(?: [^a-z\s)][^\s)]*){0,2})(?=\)|$| round)/,
    (_, call: string = '', list: string) => {
      const [top, right = top, bottom = top] = list.split(' ');
      return call + [top, right, bottom, right].join(' ');
    },
  );

const FOUR_SIDED = ['margin', 'padding', 'inset', 'border-radius', 'border-width', 'clip-path'];

/** Rewrites two values of a CSS property into the same shape, where CSS allows several spellings. */
export function align(from: string, to: string, property: string): Pair {
  if (property === 'transform' || property.endsWith('filter')) return alignFunctions(from, to);
  if (property.endsWith('-shadow') && !property.startsWith('--')) {
    return alignShadows(from, to, property === 'text-shadow' ? 3 : 4);
  }
  if (FOUR_SIDED.includes(property) && tokenize(from).length !== tokenize(to).length) {
    return { from: spellSides(from), to: spellSides(to) };
  }
  return { from, to };
}
