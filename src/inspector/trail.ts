import { lineageOf } from '../dom/elements.js';
import type { Subject } from './seam.js';

/** How to know a timeline again when it comes back as another subject. */
export interface Trail {
  subject: Subject;
  likeness: string;
}

/** Its place in the document, and its keys. */
function likenessOf({ element, given }: Subject): string {
  const steps = lineageOf(element).map(
    (each) => each.localName + [...(each.parentNode?.children ?? [])].indexOf(each),
  );
  return JSON.stringify([steps, Object.keys(given().timeline ?? {})]);
}

export const trailOf = (subject: Subject): Trail => ({ subject, likeness: likenessOf(subject) });

/**
 * Of the subjects that have just come, the one that stands for a lost one. Handing over and Suspense keep the element.
 * Fast Refresh may remount a component, and then a new element stands in the same place.
 */
export const successorOf = ({ subject, likeness }: Trail, arrivals: Subject[]): Subject | undefined =>
  arrivals.find(({ element }) => element === subject.element) ??
  arrivals.find(
    (other) => other.element.localName === subject.element.localName && likenessOf(other) === likeness,
  );
