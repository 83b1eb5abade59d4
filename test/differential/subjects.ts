// The subjects of the history test, and one that it cannot have, since snapping makes the position depend on the history.
import { createSpark } from 'spark-scroll-react';
import { subjectOf, SUBJECTS as OF_HISTORY, type Subject } from '../browser/history/subjects.js';

export const SUBJECTS: Record<string, Subject> = {
  ...OF_HISTORY,
  snap: subjectOf(createSpark({ defaults: { snap: { duration: 40 } } })),
};
