import { splitList } from '../../keyframes/tokens.js';
import { isObject, numeric } from '../../keyframes/values.js';
import { isData, isPlainObject } from '../../source-edit/data.js';
import { printData } from '../../source-edit/print.js';
import { isDynamicValue, isMatchValue } from '../../values/kinds.js';
import { spring } from '../../values/spring.js';

// How values are shown in a field, and read back from it. Nothing that is typed is ever run.

/** Undefined for what a field cannot hold, such as a function. */
export function textOf(value: unknown): string | undefined {
  if (value == null || value === false) return '';
  if (typeof value === 'function') return;
  if (!isObject(value)) return String(value);
  if (isDynamicValue(value)) return isMatchValue(value) && isData(value) ? printData(value, "'") : undefined;
  const members = Object.entries(value);
  if (!members.every(([, member]) => ['string', 'number'].includes(typeof member))) return;
  return members.map(([name, member]) => (Array.isArray(value) ? member : `${name}: ${member}`)).join(', ');
}

/** A number or a string, with or without quotes. Undefined for an empty field. */
function readValue(text: string): string | number | undefined {
  const bare = text.trim().replace(/^'([^']*)'$/, '$1');
  return bare ? numeric(bare) : undefined;
}

/** Also a call of `each`, `spread` or `random`, as a keyframe's value may be. */
export function readKeyframeValue(text: string): unknown {
  const [, name, list] =
    /^\s*(each)\(\s*\[(.*)\]\s*\)\s*$/.exec(text) ?? /^\s*(spread|random)\((.*)\)\s*$/.exec(text) ?? [];
  return name ? { $$spark: name, values: splitList(list!, ',').map(readKeyframeValue) } : readValue(text);
}

/** The name of an ease, or a call of `spring`. Undefined for an empty field. */
export function readEase(text: string): string | undefined {
  const call = /^\s*spring\(\s*(?:\{(.*)\})?\s*\)\s*$/.exec(text);
  if (!call) return text.trim() || undefined;
  const options = readSetting(call[1] ?? '');
  return options === undefined || isPlainObject(options) ? spring(options) : text;
}

/** Also `a, b` for a list, and `name: value, name: value` for an object. */
export function readSetting(text: string): unknown {
  const parts = text.split(',');
  const pairs = parts.map((part) => /^\s*(\w+)\s*:(.*)$/.exec(part));
  if (pairs.every((pair) => !!pair))
    return Object.fromEntries(pairs.map(([, name, value = '']) => [name, readValue(value)]));
  return parts.length > 1 ? parts.map(readValue) : readValue(text);
}

/** Adds to the first number in a text. */
export const stepText = (text: string, step: number): string =>
  text.startsWith('#') ? text : text.replace(/-?\d*\.?\d+/, (digits) => String(+(+digits + step).toFixed(4)));
