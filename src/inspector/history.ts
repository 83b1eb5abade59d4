import { equal } from '../timeline/equal.js';
import { inTurn } from './edit/edits.js';
import type { Edit, Subject, Written } from './seam.js';
import { trailOf, type Trail } from './trail.js';

interface Step {
  edit: Edit;
  /** What made it, if that goes on for a while, as a drag does. */
  gesture: object | undefined;
}

const isSame = (a: Written, b: Written): boolean =>
  equal(a.timeline, b.timeline, () => false) && equal(a.spark ?? {}, b.spark ?? {}, () => false);

const editOf = (steps: Step[]): Edit => inTurn(steps.map(({ edit }) => edit));

/** The edits of one timeline. */
export class History {
  trail: Trail;
  private done: Step[] = [];
  private undone: Step[] = [];

  constructor(subject: Subject) {
    this.trail = trailOf(subject);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** The props with the edits. */
  written(): Written {
    return editOf(this.done)(this.trail.subject.given());
  }

  /** Makes an edit, in place of the last if that is of the same gesture. One that is wrong is not made: it is explained. */
  add(edit: Edit, gesture?: object): string | undefined {
    const { subject } = this.trail;
    const kept = gesture && this.done.at(-1)?.gesture === gesture ? this.done.slice(0, -1) : this.done;
    const before = editOf(kept)(subject.given());
    const after = edit(before);
    const old = subject.problemsWith(before);
    const now = subject.problemsWith(after);
    // A mistake of the props must not keep its key from moving, though its report then names another key.
    const withoutKey = (problem: string): string => problem.slice(problem.indexOf('": ') + 3);
    const fresh = now.find((problem) => !old.includes(problem));
    if (fresh && (now.length > old.length || !old.map(withoutKey).includes(withoutKey(fresh))))
      return withoutKey(fresh);
    this.set(isSame(before, after) ? kept : [...kept, { edit, gesture }], []);
  }

  undo(count: number = 1): void {
    this.set(this.done.slice(0, -count), [...this.done.slice(-count), ...this.undone]);
  }

  redo(): void {
    this.set([...this.done, ...this.undone.slice(0, 1)], this.undone.slice(1));
  }

  /** Once the edits are pasted into the source they are dropped, or they would hide its next change. */
  dropIfPasted(): boolean {
    const isPasted = this.canUndo && isSame(this.written(), this.trail.subject.given());
    if (isPasted) this.set([], []);
    return isPasted;
  }

  moveTo(subject: Subject): void {
    this.trail.subject.revise(undefined);
    this.trail = trailOf(subject);
    this.set(this.done, this.undone);
  }

  private set(done: Step[], undone: Step[]): void {
    this.done = done;
    this.undone = undone;
    this.trail.subject.revise(done.length ? editOf(done) : undefined);
  }
}
