import type { Item } from '../../core/binding/item.js';
import type { Plan, PlanSource } from '../../core/binding/plan.js';
import type { Stagger } from '../../timeline/stagger.js';

/** What the matches of one selector, or the pieces of a text, do. */
export interface Group {
  /** As written. */
  selector: string;
  find(host: Element): Element[];
  rows?(matches: Element[]): number[];
  anchorsItself: boolean;
  stagger: Stagger | undefined;
  plan: Plan;
}

/** The place of a match, or of a piece of a text, in its group. */
export interface Match {
  readonly group: Group;
  /** Its number in the group, and how many such numbers there are. The words of one line share theirs. */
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
