import type { Edit, Subject, Written } from '../seam.js';
import { isSameData, keyNamesOf } from './compare.js';
import { inTurn } from './edits.js';
import { areSameProps, isSame, problemWithEdit, type History } from './history.js';

type Prop = keyof Written;

interface HistoryEntry {
  edit: Edit;
  /** The prop that it changes. One of the two may be pasted without the other. */
  prop: Prop;
  gesture: object | undefined;
}

const editOf = (entries: HistoryEntry[]): Edit => inTurn(entries.map(({ edit }) => edit));

/** The steps that a prop has taken in, in changing from `before` to `after`. They must not be made a second time. */
function pastedEntries(all: HistoryEntry[], prop: Prop, before: Written, after: Written): HistoryEntry[] {
  const entries = all.filter((entry) => entry.prop === prop);
  if (!entries.length || isSameData(before[prop], after[prop])) return [];
  let written = before;
  const results = entries.map(({ edit }) => (written = edit(written))[prop]);
  const exact = results.findLastIndex((result) => isSameData(result, after[prop]));
  if (exact >= 0) return entries.slice(0, exact + 1);
  if (isSameData(editOf(entries)(after)[prop], after[prop])) return entries;
  // Keys that have the new names were pasted, though values were changed on the way.
  const names = keyNamesOf(after.timeline);
  if (prop === 'spark' || names === keyNamesOf(before.timeline)) return [];
  return entries.slice(0, results.findLastIndex((result) => keyNamesOf(result) === names) + 1);
}

/** Edits that lie over the props, until the source says the same. */
export class OverlayHistory implements History {
  subject: Subject;
  private done: HistoryEntry[] = [];
  private undone: HistoryEntry[] = [];
  /** The props as they were last seen. */
  private given: Written;
  private hasEnded = false;

  constructor(subject: Subject) {
    this.subject = subject;
    this.given = subject.given();
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  get isEdited(): boolean {
    return this.canUndo;
  }

  written(): Written {
    return this.over(this.subject.given());
  }

  add(edit: Edit, gesture?: object): string | undefined {
    this.take(this.subject.given());
    const kept = gesture && this.done.at(-1)?.gesture === gesture ? this.done.slice(0, -1) : this.done;
    const before = editOf(kept)(this.given);
    const after = edit(before);
    const problem = problemWithEdit(this.subject, before, after);
    if (problem) return problem;
    const prop = isSame(before.timeline, after.timeline) ? 'spark' : 'timeline';
    this.set(areSameProps(before, after) ? kept : [...kept, { edit, prop, gesture }], []);
  }

  undo(count: number = 1): void {
    this.set(this.done.slice(0, -count), [...this.done.slice(-count), ...this.undone]);
  }

  redo(): void {
    this.set([...this.done, ...this.undone.slice(0, 1)], this.undone.slice(1));
  }

  follow(): boolean {
    this.take(this.subject.given());
    const { hasEnded } = this;
    this.hasEnded = false;
    if (hasEnded) this.set(this.done, []);
    return hasEnded;
  }

  moveTo(subject: Subject): void {
    this.close();
    this.subject = subject;
    this.set(this.done, this.undone);
  }

  close(): void {
    this.subject.revise(undefined);
  }

  private take(given: Written): void {
    // Props that cannot be read say nothing of the edits.
    if (!given.timeline) return;
    const pasted = (['timeline', 'spark'] as const).flatMap((prop) =>
      pastedEntries(this.done, prop, this.given, given),
    );
    this.given = given;
    this.done = this.done.filter((step) => !pasted.includes(step));
    this.hasEnded ||= pasted.length > 0;
  }

  /** The page calls this with each render's props, so no frame shows an edit made twice. */
  private over(given: Written): Written {
    this.take(given);
    return editOf(this.done)(given);
  }

  private set(done: HistoryEntry[], undone: HistoryEntry[]): void {
    this.done = done;
    this.undone = undone;
    this.subject.revise(done.length ? (given) => this.over(given) : undefined);
  }
}
