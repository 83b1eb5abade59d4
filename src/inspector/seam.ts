import type { Inspection, Subject } from '../inspection/types.js';

// All that the panel knows of the engine and of /css. `page/` is the other side.

export type {
  Edit,
  InspectionListener as PageListener,
  PlacedKeyframe,
  Sample,
  Scene,
  Scroll,
  Section,
  Range,
  Subject,
  SubjectKind,
  Written,
} from '../inspection/types.js';

export interface Page extends Pick<Inspection, 'flush' | 'unnoticed' | 'close'> {
  /** In the order of the document. A timeline is the same object for as long as it has the same element. */
  subjects(): Subject[];
  /** Each element that is animated, with its timeline. For a match of a selector, that is its host's. */
  animated(): Map<Element, Subject>;
}
