import { describe } from '../../dom/elements.js';
import type { Undo } from '../../dom/listen.js';
import { errorAbout, log, withComponents } from '../../dom/log.js';
import type { Description } from './description.js';
import { rootItemOf, sourceOf, type Item, type Occasion, type Report } from './item.js';
import type { Plan } from './plan.js';

/** Whom a report is about. */
export interface Subject {
  item: Item;
  element?: Element;
  plan?: Plan;
}

/** What has been reported of an item. All matches of a host count as one. */
export const reportsOf = (item: Item): Map<string, Report> | undefined => rootItemOf(item).reported;

export const reportText = (key: string, problem: string): string => `"${key}": ${problem}`;

const watchers = /* @__PURE__ */ new Set<() => void>();

/** For the inspector, since a report may be made outside any frame. */
export function watchReports(watcher: () => void): Undo {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

function note({ item, plan }: Subject, key: string, problem: string, thrownBy?: Description): Report {
  const text = reportText(key, problem);
  const reported = (rootItemOf(item).reported ??= new Map<string, Report>());
  const occasion: Occasion = { item, plan, thrownBy };
  const noted = { key, problem, occasion, isTold: !!reported.get(text)?.isTold };
  reported.set(text, noted);
  watchers.forEach((watcher) => watcher());
  return noted;
}

/** Returns the message, unless it has been told before. */
function tell({ item, element }: Subject, noted: Report): string | undefined {
  if (noted.isTold) return;
  noted.isTold = true;
  // A match's timeline is written where its host is.
  const writtenOn = item.parent?.element ?? element;
  return withComponents(
    `spark-scroll: ${describe(element)} ${reportText(noted.key, noted.problem)}`,
    writtenOn,
  );
}

function tellError(subject: Subject, noted: Report, cause: unknown): void {
  const message = tell(subject, noted);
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

/** Tells `onError`, once, what is wrong with a key or an option. */
export const report = (subject: Subject, key: string, problem: string, cause?: unknown): void =>
  tellError(subject, note(subject, key, problem), cause);

/** Anything can be thrown, and asking it for its text can throw again. */
export function textOfThrown(thrown: unknown): string {
  try {
    return String((thrown as Error | null)?.message ?? thrown);
  } catch {
    return 'a value that has no text';
  }
}

export const reportThrow = (subject: Subject, key: string, error: unknown): void =>
  tellError(subject, note(subject, key, `threw ${textOfThrown(error)}`, sourceOf(subject.item)), error);

/** Ends the reports of an item that `hasEnded` picks. */
export function withdraw(item: Item, hasEnded: (noted: Report) => boolean | undefined): void {
  for (const noted of reportsOf(item)?.values() ?? []) if (hasEnded(noted)) noted.occasion = undefined;
}

/** Runs code of the user's, so that a throw stops nothing else. */
export function guard<Result>(subject: Subject, key: string, run: () => Result): Result | undefined {
  const { item } = subject;
  try {
    const result = run();
    if (reportsOf(item))
      withdraw(
        item,
        ({ key: other, occasion }) =>
          other === key && occasion?.thrownBy && occasion.thrownBy !== sourceOf(item),
      );
    return result;
  } catch (error) {
    reportThrow(subject, key, error);
  }
}

/** For development builds. */
export function warn(subject: Subject, key: string, problem: string): void {
  const { item, element } = subject;
  if (!item.config.debug) return;
  const noted = note(subject, key, problem);
  // The inspector shows the warnings about its own edits itself. Dragging a key renames it on every move, which would
  // flood the console.
  const message = !rootItemOf(item).revision && tell(subject, noted);
  if (message) log('warn', message, element);
}
