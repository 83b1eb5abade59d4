import type { Pieces } from '../../core/binding/description.js';
import type { Item } from '../../core/binding/item.js';
import type { Plan, PlanSource } from '../../core/binding/plan.js';
import type { Binding } from '../../core/engine.js';
import type { Stagger } from '../../timeline/stagger.js';

/** How to find the matches of a selector, or the pieces of a text. */
export interface Finder extends Pieces {
  /** For each new element that is not to start afresh, the one whose progress it takes over, or shares. */
  predecessors?(before: Element[], after: Element[]): Map<Element, Element>;
}

/** What the matches of one selector, or the pieces of a text, do. */
export interface Group extends Finder {
  /** As written. */
  selector: string;
  anchorsItself: boolean;
  stagger: Stagger | undefined;
  plan: Plan;
}

/** The place of a match, or of a piece of a text, in its group. */
export interface Match {
  readonly group: Group;
  readonly binding: Binding;
  /** Set on a piece that has been detached, since it has played for good. */
  isFinished: boolean;
  /**
   * Its number in the group, and how many such numbers there are. The words of one line share theirs. All but `row` may be
   * outdated in a group that has no use for them.
   */
  row: number;
  rows: number;
  /** Its place in the stagger's order, from 0, and the number of such places. */
  turn: number;
  turns: number;
}

const NONE: readonly Group[] = [];
const groups = new WeakMap<PlanSource, Group[]>();
const matches = new WeakMap<Item, Match>();

export const groupsOf = ({ source }: Plan): readonly Group[] => (source && groups.get(source)) ?? NONE;

export const setGroups = (source: PlanSource, found: Group[]): void => void groups.set(source, found);

/** Undefined for an item that is no match. */
export const matchOf = (item: Item): Match | undefined => matches.get(item);

export const setMatch = (item: Item, match: Match): void => void matches.set(item, match);
