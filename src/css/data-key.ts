/** Keeps apart what JSON would drop or write as null, and stays out of elements and other instances. */
function markNonData(_: string, value: unknown): unknown {
  const isData =
    typeof value === 'object'
      ? !value || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
      : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return isData ? value : `\0${typeof value === 'number' ? value : typeof value}`;
}

/** The same text for equal data, in Node and in the browser. All functions count as equal. */
export const dataKey = (value: unknown): string => JSON.stringify(value, markNonData);
