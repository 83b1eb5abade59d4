import type { Rewrite } from '../../source-edit/save.js';
import type { Edit, Subject, Written } from '../seam.js';
import { isSameData } from './compare.js';
import { areSameProps, problemWithEdit, type History } from './history.js';

/** Edits that go straight into the source. The props are the only state: this only remembers what they were. */
export class RewriteHistory implements History {
  subject: Subject;
  readonly isEdited = false;
  private readonly rewrite: Rewrite;
  /** The props before the first edit, and after each. */
  private states: Written[];
  private index = 0;
  private gesture: object | undefined;

  constructor(subject: Subject, rewrite: Rewrite) {
    this.subject = subject;
    this.rewrite = rewrite;
    this.states = [subject.given()];
  }

  get canUndo(): boolean {
    return this.index > 0;
  }

  get canRedo(): boolean {
    return this.index < this.states.length - 1;
  }

  written(): Written {
    return this.subject.given();
  }

  add(edit: Edit, gesture?: object): string | undefined {
    this.follow();
    const from = gesture && gesture === this.gesture ? this.index - 1 : this.index;
    const before = this.states[from]!;
    const after = edit(before);
    const problem = problemWithEdit(this.subject, before, after) ?? this.rewrite(this.written(), after);
    if (problem) return problem;
    const hasChanged = !areSameProps(before, after);
    this.states = [...this.states.slice(0, from + 1), ...(hasChanged ? [after] : [])];
    this.index = this.states.length - 1;
    this.gesture = hasChanged ? gesture : undefined;
  }

  undo(count: number = 1): void {
    this.goTo(Math.max(this.index - count, 0));
  }

  redo(): void {
    this.goTo(Math.min(this.index + 1, this.states.length - 1));
  }

  /** After typing, going back would take that away too. */
  follow(): boolean {
    const given = this.written();
    const known = this.states[this.index]!;
    if (isSameData(given.timeline, known.timeline) && isSameData(given.spark, known.spark)) return false;
    this.states = [given];
    this.index = 0;
    this.gesture = undefined;
    return true;
  }

  moveTo(subject: Subject): void {
    this.subject = subject;
  }

  close(): void {}

  private goTo(index: number): void {
    this.gesture = undefined;
    if (!this.follow() && !this.rewrite(this.written(), this.states[index]!)) this.index = index;
  }
}
