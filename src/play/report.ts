import { adviceFor } from './advice.js';
import type { PlayOptions } from './animate-types.js';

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
export function createReport(options: PlayOptions = {}): Report {
  const reported = new Set<string>();
  return (name, value) => {
    // Turning the value into text can throw too.
    attempt(options, () => {
      const message = `spark-scroll: invalid ${name} "${String(value)}".`;
      if (reported.has(message)) return;
      reported.add(message);
      throw Error(process.env.NODE_ENV !== 'production' ? `${message} ${adviceFor(name, value)}` : message);
    });
  };
}

/** A finite number that is not negative, or undefined. Anything else that was given is reported. */
export function checkNumber(
  report: Report,
  name: string,
  value: unknown,
  mayBeInfinite?: boolean,
): number | undefined {
  if (value === undefined) return;
  const isValid = typeof value === 'number' && value >= 0 && (value < Infinity || mayBeInfinite);
  return isValid ? value : report(name, value);
}
