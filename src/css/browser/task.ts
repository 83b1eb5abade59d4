import type { Obstacles } from '../compile/compiled.js';
import type { TimelineProps } from '../compile/timeline-props.js';
import type { SelectorGroup } from './cases.js';
import type { Cause } from './inspect.js';

/** What the engine needs in order to take an element over. */
export interface Task extends TimelineProps {
  /** Set where the compiler knows of a reason for needing the engine. */
  obstacles?: Obstacles;
  selectorGroups?: SelectorGroup[];
  /** For the sheet of a text, where React does not bring it. */
  nonce?: string;
}

/** Why the engine draws an element, and whether the user has seen it before that. */
export interface Handover {
  cause: Cause;
  wasShown: boolean;
}
