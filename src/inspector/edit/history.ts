import { equal } from '../../timeline/equal.js';
import type { Edit, Subject, Written } from '../seam.js';

/** The edits of one timeline. */
export interface History {
  readonly subject: Subject;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Whether the page shows something else than the source says. */
  readonly isEdited: boolean;
  /** The props with the edits. */
  written(): Written;
  /**
   * Makes an edit, in place of the last if that is of the same gesture, such as a drag.
   * One that is wrong is not made: it is explained.
   */
  add(edit: Edit, gesture?: object): string | undefined;
  undo(count?: number): void;
  redo(): void;
  /** Takes in a change of the source. Returns whether that ended any edit. */
  follow(): boolean;
  /** Goes on with the subject that has taken this one's place. */
  moveTo(subject: Subject): void;
  /** Takes off the page whatever is not in the source. */
  close(): void;
}

export const isSame = (a: unknown, b: unknown): boolean => equal(a ?? {}, b ?? {});

export const areSameProps = (a: Written, b: Written): boolean =>
  isSame(a.timeline, b.timeline) && isSame(a.spark, b.spark);

const withoutKey = (problem: string): string => problem.slice(problem.indexOf('": ') + 3);

/** What an edit would make wrong. */
export function problemWithEdit(subject: Subject, before: Written, after: Written): string | undefined {
  const old = subject.problemsWith(before);
  const now = subject.problemsWith(after);
  const fresh = now.find((problem) => !old.includes(problem));
  // A mistake of the props must not keep its key from moving, though its report then names another key.
  if (fresh && (now.length > old.length || !old.map(withoutKey).includes(withoutKey(fresh))))
    return withoutKey(fresh);
}
