import { describe } from '../../dom/elements.js';
import type { Item } from './item.js';

/** Whom a report is about. */
export interface Subject {
  item: Item;
  element?: Element;
}

/** Makes a message, unless the item has had the same one before. All matches of a host count as one. */
function newMessage({ item, element }: Subject, key: string, problem: string): string | undefined {
  const text = `"${key}": ${problem}`;
  const reported = ((item.member?.lead ?? item).reported ??= new Set());
  if (reported.has(text)) return;
  reported.add(text);
  return `spark-scroll: ${describe(element)} ${text}`;
}

/** Tells `onError`, once, what is wrong with a key or an option. */
export function report(subject: Subject, key: string, problem: string, cause?: unknown): void {
  const message = newMessage(subject, key, problem);
  if (!message) return;
  const error = Error(message, { cause });
  try {
    (subject.item.config.onError ?? console.error)(error);
  } catch (failure) {
    console.error(error, failure);
  }
}

export const reportThrow = (subject: Subject, key: string, error: unknown): void =>
  report(subject, key, `threw ${(error as Error | null)?.message ?? error}`, error);

/** Runs code of the user's, so that a throw stops nothing else. */
export function guard<Result>(subject: Subject, key: string, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    reportThrow(subject, key, error);
  }
}

/** For development builds. */
export function warn(subject: Subject, key: string, problem: string): void {
  const message = subject.item.config.debug && newMessage(subject, key, problem);
  if (message) console.warn(message);
}
