import type { SelectorGroup } from '../browser/cases.js';

/** Why a sheet lacks the rules that draw, outside a pin and inside one. */
export interface Obstacles {
  free: string | undefined;
  pinned: string | undefined;
}

export interface Sheet {
  /** The same for equal sheets. An element's attribute holds it. */
  id: string;
  css: string;
  obstacles?: Obstacles;
  /** What is wrong with the props, by key. */
  mistakes?: string[];
  /** The other elements that it draws. */
  selectorGroups?: SelectorGroup[];
  /** Whether the element takes turns with its siblings. */
  isStaggered?: boolean;
}
