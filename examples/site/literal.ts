/** Writes plain data as a programmer would, on one line, so that a page can show the very object it runs. */
function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  return `{ ${Object.entries(value).map(member).join(', ')} }`;
}

export const member = ([key, value]: [string, unknown]): string =>
  `${/^\w+$/.test(key) ? key : literal(key)}: ${literal(value)}`;

/** A timeline with one key on each line. */
export const timelineText = (timeline: object): string =>
  ['{', ...Object.entries(timeline).map((entry) => `  ${member(entry)},`), '}'].join('\n');
