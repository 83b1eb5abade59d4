import { isPlainObject, MAX_DEPTH } from '../../source-edit/data.js';

/** A ref or a path is a plain object, but is written as code. */
export const isWrittenAsData = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && !('current' in value) && !('along' in value);

/** Undefined for what has no source. `[value, ease]` with such an ease is copied with `'linear'`. */
function dataOf(value: unknown, depth: number): unknown {
  if (!depth || typeof value === 'function') return;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => dataOf(item, depth - 1) ?? 'linear');
  if (!isWrittenAsData(value)) return;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((name) => [name, dataOf(value[name], depth - 1)]),
  );
}

const dataText = (value: unknown): string | undefined => JSON.stringify(dataOf(value ?? {}, MAX_DEPTH));

/** Whether two props say the same, but for their order and their code, which a paste makes anew. */
export const isSameData = (a: unknown, b: unknown): boolean => a === b || dataText(a) === dataText(b);

function namesIn(block: unknown, depth: number): unknown[] {
  if (!depth || !isPlainObject(block)) return [];
  return Object.keys(block)
    .filter((name) => !['ease', 'stagger', 'anchor'].includes(name))
    .sort()
    .map((name) => (/^[&@]/.test(name) ? [name, namesIn(block[name], depth - 1)] : name));
}

/** The names of a timeline's keys and blocks, as text to compare. */
export const keyNamesOf = (timeline: unknown): string => JSON.stringify(namesIn(timeline, 5));
