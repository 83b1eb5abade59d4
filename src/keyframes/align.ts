import { splitList, tokenize } from './tokens.js';

type Pair = [string, string];

/** The same transform or filter function, with arguments that make it do nothing. */
function neutral(call: string): string {
  if (call.startsWith('drop-shadow')) return `drop-shadow(${blankShadow(call.slice(12, -1))})`;
  const diagonal = call.startsWith('matrix3d') ? 5 : 3;
  let index = -1;
  return rewrite(call, (text) => {
    index++;
    if (call.startsWith('matrix')) return index % diagonal ? '0' : '1';
    if (call.startsWith('perspective') || (call.startsWith('rotate3d') && index < 3)) return text;
    return /^(scale|bright|contrast|opacity|saturate)/.test(call) ? (text.endsWith('%') ? '100%' : '1') : '0';
  });
}

/** Replaces every argument of a function. */
const rewrite = (call: string, replace: (text: string) => string): string =>
  tokenize(call)
    .map(({ gap, text }, index) => gap + (index && /^[^,)]/.test(text) ? replace(text) : text))
    .join('');

/** Pairs off the functions that two lists share. The rest of one fades out while the rest of the other fades in. */
function alignFunctions(from: string, to: string): Pair {
  const a = splitList(from, ')');
  const b = splitList(to, ')');
  const shape = (call: string = ''): string =>
    call.split('(')[0]! + splitList(call.slice(call.indexOf('(') + 1, -1), ',').length;
  let shared = 0;
  while (a[shared] && shape(a[shared]) === shape(b[shared])) shared++;
  return [
    [...a, ...b.slice(shared).map(neutral)].join(' '),
    [...b.slice(0, shared), ...a.slice(shared).map(neutral), ...b.slice(shared)].join(' '),
  ];
}

const isLength = (text: string): boolean => /^([\d.+-]|calc|min|max|clamp)/.test(text);

/** One shadow in a fixed order: inset, a full set of lengths, colour. */
function spellShadow(shadow: string, lengthCount: number): string {
  const words = tokenize(shadow).map(({ text }) => text);
  const lengths = [...words.filter(isLength), 0, 0].slice(0, lengthCount);
  const colors = words.filter((word) => word !== 'inset' && !isLength(word));
  // More than one unknown word means that variables stand in for lengths: the order must stay.
  if (colors.length > 1 || words.length < 2) return shadow;
  return `${words.includes('inset') ? 'inset ' : ''}${lengths.join(' ')} ${colors[0] ?? 'currentcolor'}`;
}

const blankShadow = (like: string): string =>
  tokenize(like)
    .map(({ text }) => (text === 'inset' ? text : isLength(text) ? 0 : 'transparent'))
    .join(' ');

function alignShadows(from: string, to: string, lengthCount: number): Pair {
  const [a, b] = [from, to].map((list) =>
    splitList(list, ',').map((one) => spellShadow(one, lengthCount)),
  ) as [string[], string[]];
  const pad = (own: string[], other: string[]): string =>
    [...own, ...other.slice(own.length).map(blankShadow)].join(', ');
  return [pad(a, b), pad(b, a)];
}

/** Spells out one to four lengths as top, right, bottom and left, bare or inside `inset()`. */
const spellSides = (value: string): string =>
  value.replace(
    /^(inset\()?([^a-z\s)][^\s)]*(?: [^a-z\s)][^\s)]*){0,2})(?=\)|$| round)/,
    (_, call: string = '', list: string) => {
      const [top, right = top, bottom = top] = list.split(' ');
      return call + [top, right, bottom, right].join(' ');
    },
  );

/** Rewrites two values of a CSS property into the same shape, where CSS allows several spellings. */
export function align(from: string, to: string, property: string): Pair {
  if (/(^transform|filter)$/.test(property)) return alignFunctions(from, to);
  if (/^[^-].*-shadow$/.test(property)) return alignShadows(from, to, property === 'text-shadow' ? 3 : 4);
  if (
    /^(margin|padding|inset|border-(radius|width)|clip-path)$/.test(property) &&
    tokenize(from).length !== tokenize(to).length
  ) {
    return [spellSides(from), spellSides(to)];
  }
  return [from, to];
}
