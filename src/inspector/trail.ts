import { selfAndAncestors } from '../dom/elements.js';
import { keyNamesOf } from './edit/compare.js';
import type { Subject, Written } from './seam.js';

/** How to know a timeline again when it comes back as another subject. */
export interface Trail {
  subject: Subject;
  place: string;
  /** The names of its keys, without the edits and with them, since those may have been pasted. */
  keys: string[];
}

const placeOf = ({ element }: Subject): string =>
  selfAndAncestors(element)
    .map((each) => each.localName + [...(each.parentNode?.children ?? [])].indexOf(each))
    .join();

export const trailOf = (subject: Subject, edited?: Written): Trail => ({
  subject,
  place: placeOf(subject),
  keys: [subject.given(), edited].flatMap((written) => (written ? keyNamesOf(written.timeline) : [])),
});

/**
 * Of the subjects that have just come, the one that stands for a lost one. Suspense keeps the element.
 * Fast Refresh may remount a component, and then a new element stands in the same place.
 */
export function successorOf({ subject, place, keys }: Trail, arrivals: Subject[]): Subject | undefined {
  const alike = arrivals.filter(
    ({ kind, element }) => kind === subject.kind && element.localName === subject.element.localName,
  );
  const hasKeys = (other: Subject): boolean => keys.includes(keyNamesOf(other.given().timeline));
  const onElement = alike.filter(({ element }) => element === subject.element);
  return (
    onElement.find(hasKeys) ??
    onElement[0] ??
    alike.find((other) => hasKeys(other) && placeOf(other) === place)
  );
}
