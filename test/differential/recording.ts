// What one run of a scenario leaves behind. It is plain data, since it goes from the browser to Node.
import type { Call } from '../browser/history/app.js';
import type { Step } from '../browser/history/events.js';
import type { Block } from '../browser/history/model.js';

export interface Shown {
  /** The id of the element, or of the nearest ancestor with one. */
  owner: string;
  /** The ids of its ancestors. */
  ancestors: string[];
  isNear: boolean;
  isInView: boolean;
  /** Where layout puts its edges once its scroller is at the end, from 0 at the top of the viewport to 1 at its bottom. */
  reach: { top: number; bottom: number; isAtEnd: boolean };
  /** Whether the page ends before a pin around it lets go. */
  isInCutPin: boolean;
  values: Record<string, string>;
}

/** The page at rest. */
export interface Checkpoint {
  name: string;
  /** The steps since the checkpoint before. `at` is the id that each has aimed at. */
  steps: Step[];
  blocks: Block[];
  /** The states that the page is in, such as `print`. */
  states: string[];
  /** Whether all that time was the test's own, so that the time and the order of calls can be compared. */
  isTimeExact: boolean;
  /** `scroll`, `focus`, `errors` and `rest`. */
  page: Record<string, string>;
  /** Each shown element, by its id or its place in the element with one. */
  elements: Record<string, Shown>;
  /** The calls since the checkpoint before, with times counted from there. */
  calls: Call[];
}
