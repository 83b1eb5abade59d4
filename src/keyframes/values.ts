/** A value that traces a line of its own, such as one coordinate of an SVG path. */
export interface Curve {
  /** The value at `progress`, from 0 to 1, of the segment that arrives at this curve. */
  along(progress: number): number;
}

/** What a property is at one moment. */
export type Sample = string | number;

/** What a keyframe can give a property. */
export type Value = Sample | Curve;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isCurve = (value: unknown): value is Curve =>
  isObject(value) && typeof value.along === 'function';

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** Refuses NaN, and sizes far beyond anything visible, whose sums and products would overflow. */
export const isUsable = (value: number): boolean => Math.abs(value) < 1e21;

/** Drops digits that no screen can show; short numbers are also quicker for a browser to parse. */
export const trim = (value: number): number => Math.round(value * 1e5) / 1e5;

/** Turns a numeric string into its number, and leaves anything else alone. */
export const numeric = <T>(value: T): T | number =>
  typeof value === 'string' && value.trim() && isUsable(+value) ? +value : value;

/** Without repeats, in the order of first coming. */
export const unique = <Value>(values: Value[]): Value[] => [...new Set(values)];
