import type { Host } from '../../dom/elements.js';
import { createProgress, type Progress } from '../progress/progress.js';
import type { Config } from './config.js';
import type { Description, Revise } from './description.js';
import type { Group, Plan } from './plan.js';

/** What makes an item a match of a selector, or a piece of a text. */
export interface Membership {
  /** The item that has the timeline, and its element. */
  readonly parent: Item;
  readonly parentElement: Element;
  readonly group: Group;
  /** On a property that two matches of one element name, the higher of these wins. */
  readonly precedence: number;
  /** Its number in the group. The words of one line share theirs. */
  row: number;
  /** When it starts, from 0, and how many such turns the group has. */
  turn: number;
  turns: number;
}

/** What class actions have done to one class. */
export interface ClassChange {
  isWanted: boolean;
  /** Whether the element has it without us. */
  isOwn: boolean;
}

/** Something that the user has been told about a timeline. */
export interface Report {
  /** The key, option or prop that it is about. */
  key: string;
  problem: string;
  /** Whether `onError` or the console has had it. Each hears of it once, though its cause may come and go. */
  isTold: boolean;
  /** The last time that it was made. Undefined once its cause is known to have ended. */
  occasion: Occasion | undefined;
}

/** Where a report was made, which settles how long it holds. */
export interface Occasion {
  /** The host or match that it was made of. */
  item: Item;
  /** It ends with this plan. */
  plan: Plan | undefined;
  /** For a throw: the props that held the code. It ends when that of later props has run through. */
  thrownBy?: Description;
  /** Set if a measurement found it. It ends with the first that does not. */
  isOfLayout?: boolean;
}

/** One component, hook or match. It outlasts its element: a key stays passed while React hides the component. */
export interface Item {
  readonly config: Config;
  readonly progress: Progress;
  description: Description;
  /** Present while its description is not the one that it was given, but a revision of that. */
  revision?: { given: Description; revise: Revise };
  host: Host;
  member: Membership | undefined;
  /** Set while React has mounted it, but has yet to run the effects of that commit. */
  awaitsEffects?: boolean;
  /** What has been reported of it and of its matches, by `"key": problem`. */
  reported?: Map<string, Report>;
  /** What its class actions have done, and the `classActions` that this is up to date with, if any. */
  classes?: { actions: string | undefined; changes: Map<string, ClassChange> };
}

/** An item with its element and its parsed timeline. This is all that the three phases know of it. */
export interface Target {
  readonly item: Item;
  readonly element: Element;
  readonly plan: Plan;
}

export const createItem = (config: Config, description: Description, host: Host): Item => ({
  config,
  progress: createProgress(),
  description,
  host,
  member: undefined,
});

/** The newest description that holds its timeline. A match has none of its own. */
export const sourceOf = (item: Item): Description => (item.member?.parent ?? item).description;

/** The element whose place settles a target's anchor and scroller: its own, or for a match that of its host. */
export const ownerOf = ({ item: { member }, element }: Target): Element =>
  member && !member.group.anchorsItself ? member.parentElement : element;
