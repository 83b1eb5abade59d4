import { describe } from '../dom/elements.js';
import type { Item } from './item.js';

/** Makes a message, unless the item has had the same one before. */
function firstTime(item: Item, key: string, problem: string): string | false {
  const reported = (item.reported ??= new Set());
  const text = `"${key}": ${problem}`;
  return reported.size < reported.add(text).size && `spark-scroll: ${describe(item.element)} ${text}`;
}

/** Tells `onError`, once, what is wrong with a key or an option. */
export function report(item: Item, key: string, problem: string, cause?: unknown): void {
  const message = firstTime(item, key, problem);
  if (!message) return;
  const error = Error(message, { cause });
  try {
    (item.config.onError ?? console.error)(error);
  } catch (failure) {
    console.error(error, failure);
  }
}

export const reportThrow = (item: Item, key: string, error: unknown): void =>
  report(item, key, `threw ${(error as Error | null)?.message ?? error}`, error);

/** Runs code of the user's, so that a throw stops nothing else. */
export function guard<Result>(item: Item, key: string, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    reportThrow(item, key, error);
  }
}

/** For development builds. */
export function warn(item: Item, key: string, problem: string): void {
  const message = item.config.debug && firstTime(item, key, problem);
  if (message) console.warn(message);
}
