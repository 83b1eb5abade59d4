import { describe } from '../../dom/elements.js';
import { errorAbout, log, withComponents } from '../../dom/log.js';
import type { Item, Report } from './item.js';

/** Whom a report is about. */
export interface Subject {
  item: Item;
  element?: Element;
}

/** Notes a report on the item and returns its message, unless it has had the same one. All matches of a host count as one. */
function note(
  { item, element }: Subject,
  level: Report['level'],
  key: string,
  problem: string,
): string | undefined {
  const text = `"${key}": ${problem}`;
  const reported = ((item.member?.lead ?? item).reported ??= new Map<string, Report>());
  if (reported.has(text)) return;
  // A match's timeline is written where its host is.
  const writtenOn = item.member?.leadElement ?? element;
  const message = withComponents(`spark-scroll: ${describe(element)} ${text}`, writtenOn);
  reported.set(text, { level, key, problem, message });
  return message;
}

/** Tells `onError`, once, what is wrong with a key or an option. */
export function report(subject: Subject, key: string, problem: string, cause?: unknown): void {
  const message = note(subject, 'error', key, problem);
  if (!message) return;
  const error = errorAbout(subject.element, message, cause);
  const { onError } = subject.item.config;
  try {
    if (onError) onError(error);
    else log('error', error, subject.element);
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
  const message = subject.item.config.debug && note(subject, 'warning', key, problem);
  if (message) log('warn', message, subject.element);
}
