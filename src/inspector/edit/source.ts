import { isObject } from '../../keyframes/values.js';
import type { Written } from '../seam.js';

/** Marks what has no source: a function, a ref, or an object such as a path. */
export const NOT_COPIED = '/* not copied */';

const WIDTH = 76;

const isData = (value: unknown): value is Record<string, unknown> =>
  isObject(value) &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null) &&
  !('current' in value) &&
  !('along' in value);

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;

const nameOf = (name: string): string =>
  /^([a-z_$][\w$]*|0|[1-9]\d{0,14})$/i.test(name) ? name : quote(name);

function literal(value: unknown, indent: string, holders: unknown[]): string {
  if (typeof value === 'string') return quote(value);
  if (!isObject(value) && typeof value !== 'function') return String(value);
  const inner = (member: unknown): string => literal(member, indent + '  ', [...holders, value]);
  if (holders.includes(value) || !(Array.isArray(value) || isData(value)))
    // The types let nothing be left out of `[value, ease]`.
    return `${Array.isArray(holders.at(-1)) ? "'linear'" : 'undefined'} ${NOT_COPIED}`;
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;

  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([name, member]) => `${nameOf(name)}: ${inner(member)}`);
  const line = members.length ? `{ ${members.join(', ')} }` : '{}';
  const isShort = indent.length + line.length <= WIDTH && !line.includes('\n');
  const hasKeyframes = !holders.length && Object.values(value).some(isData);
  if (isShort && !hasKeyframes) return line;
  return ['{', ...members.map((member) => `${indent}  ${member},`), `${indent}}`].join('\n');
}

/** Writes a value as a programmer would. */
export const sourceOf = (value: unknown): string => literal(value, '', []);

/** The props, to paste into JSX. */
export function propsSource({ timeline, spark }: Written): string {
  const options = sourceOf(spark ?? {});
  return `timeline={${sourceOf(timeline)}}` + (options === '{}' ? '' : `\nspark={${options}}`);
}
