/** A name, a signed number and its unit. */
const KEY = /^(.*?)(?:((?:^|[+-])-?[\d.]+(?:e[+-]?\d+)?)(px|[sld]?vh|vw|rem|%)?)?$/;

const ENDS = new Map([
  ['from', 0],
  ['to', 100],
]);

interface Parts {
  id: string;
  name: string;
  amount: number;
  unit: string;
}

function takeApart(key: string): Parts {
  const [, id = '', rest = ''] = /^\s*(#\S+\s)?(.*)$/s.exec(key) ?? [];
  const [, name = '', digits = '0', unit = ''] = KEY.exec(rest.replace(/\s/g, '')) ?? [];
  return { id, name, amount: +digits.replace(/^\+|^--/, ''), unit };
}

function spell({ id, name, amount, unit }: Parts): string {
  if (!name) return id + amount + unit;
  return id + name + (amount ? (amount > 0 ? '+' : '') + amount + unit : '');
}

/**
 * The key that lies `px` further on, by the same formula and in the same unit. `from` and `to` take no offset in the
 * types, so they become percentages. `distance` tells how far apart two keys are.
 */
export function moveKey(key: string, px: number, distance: (from: string, to: string) => number): string {
  const written = takeApart(key);
  const end = written.amount ? undefined : ENDS.get(written.name);
  const parts = end === undefined ? written : { ...written, name: '', amount: end, unit: '%' };
  const isInPx = !parts.unit || parts.unit === 'px';
  const hundred = isInPx ? 100 : distance(spell(parts), spell({ ...parts, amount: parts.amount + 100 }));
  const exact = parts.amount + (px * 100) / hundred;
  // As few decimals as tell one pixel from the next.
  const decimals = Math.ceil(Math.log10(Math.abs(hundred) / 100));
  if (!px || !isFinite(exact)) return key;
  return spell({ ...parts, amount: +exact.toFixed(Math.max(decimals, 0)) });
}

/** The engine reads some keys that the types refuse, and what is copied has to compile. */
export const tidyKey = (text: string): string =>
  text.trim().replace(/^(#\S+ )?(.*)$/s, (_, id = '', rest: string) => id + rest.replace(/\s/g, ''));

export function problemWithKey(key: string): string | undefined {
  const { name, amount } = takeApart(key);
  if (ENDS.has(name) && amount) return `"${name}" takes no offset. Write a percentage, such as "10%".`;
}
