import { isMatchValue } from '../values/kinds.js';
import type { MatchValue } from '../values/types.js';
import { isPlainObject, type Data } from './data.js';

export type Quote = '"' | "'";

/** A string literal that is safe in a module, and in the `<script>` of an HTML or Astro file. */
export function printString(text: string, quote: Quote): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found.at(-1) === quote ? `\\${quote}` : found === '\\"' ? '"' : found))
    .replace(/[\u2028\u2029]|<(?=\/script|!--)/gi, (found) => {
      return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
  return quote + escaped + quote;
}

export const needsQuotes = (name: string): boolean => !/^([a-z_$][\w$]*|0|[1-9]\d{0,14})$/i.test(name);

export function printName(name: string, quote: Quote, isQuoted: boolean = needsQuotes(name)): string {
  // Written plainly, it would set the prototype.
  if (name === '__proto__') return `[${printString(name, quote)}]`;
  return isQuoted ? printString(name, quote) : name;
}

/** The call of `each`, `spread` or `random` that makes a value. */
export function printCall(
  { $$spark: name, values }: MatchValue,
  print: (argument: unknown) => string,
): string {
  const args = name === 'each' || !Array.isArray(values) ? [values] : values;
  return `${name}(${args.map((argument) => print(argument)).join(', ')})`;
}

/** On one line. */
export function printData(value: Data, quote: Quote): string {
  if (typeof value === 'string') return printString(value, quote);
  if (isMatchValue(value)) return printCall(value, (argument) => printData(argument as Data, quote));
  if (Array.isArray(value)) return `[${value.map((item: Data) => printData(item, quote)).join(', ')}]`;
  if (!isPlainObject(value)) return String(value);
  const members = Object.entries(value).map(
    ([name, member]) => `${printName(name, quote)}: ${printData(member, quote)}`,
  );
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}
