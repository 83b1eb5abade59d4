import type { Host } from '../../dom/elements.js';
import { createProgress, type Progress } from '../progress/progress.js';
import type { Config } from './config.js';
import type { Description, Revise } from './description.js';
import type { Plan } from './plan.js';

/** Ties an item to the one whose timeline it draws a part of, as a match of a selector does. */
export interface ParentLink {
  readonly item: Item;
  readonly element: Element;
  readonly plan: Plan;
  /** Whether its keys are measured on the parent's anchor. If not, it is its own anchor. */
  readonly sharesAnchor: boolean;
  /** On a property that two timelines of one element name, the higher of these wins. */
  readonly precedence: number;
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

/** The context in which a report was made, which decides how long it stays valid. */
export interface Occasion {
  /** The host or match that it is about. */
  item: Item;
  /** It ends with this plan. */
  plan: Plan | undefined;
  /** For a throw: the props that held the code. The report ends once the code of later props runs without throwing. */
  thrownBy?: Description;
  /** Set if a measurement found the problem. The report ends with the first measurement that does not. */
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
  parent: ParentLink | undefined;
  /** What has been reported of it and of its matches, by `"key": problem`. */
  reported?: Map<string, Report>;
}

/** An item with its element and its parsed timeline. Measuring and drawing need no more than this. */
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
  parent: undefined,
});

/** The item whose props hold its timeline: its parent, or else itself. */
export const rootItemOf = (item: Item): Item => item.parent?.item ?? item;

/** The newest description that holds its timeline. */
export const sourceOf = (item: Item): Description => rootItemOf(item).description;

/** The element whose place settles a target's anchor and scroller: its own, or its parent's. */
export const ownerOf = ({ item: { parent }, element }: Target): Element =>
  parent?.sharesAnchor ? parent.element : element;
