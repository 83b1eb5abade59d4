import type { Target } from '../core/binding/item.js';
import type { OffCause } from '../core/binding/off-cause.js';
import type { Placement } from '../core/measure/placement.js';
import type { Group } from '../features/selectors/groups.js';
import type { Entry } from '../timeline/parse.js';
import type { Anchoring } from './plain-layout.js';

/** A host or a match, with what the engine has found out about it, if anything. */
export interface Sighted {
  target: Target;
  placement?: Placement;
  /** What its animator is given for an entry, if the engine draws it. */
  valueFor?(entry: Entry): unknown;
  /** The number of a match in its group. */
  row?: number;
}

/** A host's timeline, with what the engine has found out about it. */
export interface Sighting extends Sighted {
  anchoring: Anchoring;
  offCause: OffCause | undefined;
  /** Whether the engine runs its development checks on it. */
  isChecked: boolean;
  matchesOf(group: Group): Sighted[];
}
