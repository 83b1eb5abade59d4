import { parseEase } from '../keyframes/ease.js';
import type { EaseFunction } from '../keyframes/ease-names.js';
import type { PlayOptions } from './animate-types.js';
import { remedy } from './remedy.js';

/** Says that `value` is no good as `name`. Returns undefined, so that `?? fallback` can follow. */
export type Report = (name: string, value: unknown) => undefined;

/** Calls a user's function. What it throws is reported, and stops nothing else. */
export function attempt<Result>(options: PlayOptions, call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    (options.onError ?? console.error)(error);
  }
}

/** A mistake that a thousand targets share is reported once. */
export function reporter(options: PlayOptions): Report {
  const said = new Set<string>();
  return (name, value) =>
    attempt(options, () => {
      const message = `spark-scroll: invalid ${name} "${String(value)}".`;
      if (said.has(message)) return;
      said.add(message);
      throw Error(process.env.NODE_ENV !== 'production' ? `${message} ${remedy(name, value)}` : message);
    }) as undefined;
}

/** A number from 0 to `most`, or undefined. Anything else that was given is reported. */
export const amount = (report: Report, name: string, value: unknown, most = 1e300): number | undefined =>
  value === undefined || (typeof value === 'number' && value >= 0 && value <= most)
    ? value
    : report(name, value);

/** The curve of an ease, or undefined. An unknown one is reported. */
export const curve = (report: Report, ease: unknown): EaseFunction | undefined =>
  ease === undefined ? ease : (parseEase(ease) ?? report('ease', ease));
