import type { KeyframePlayer } from '../render/keyframe-player.js';
import type { Item, Target } from './item.js';
import type { OffCause } from './off-cause.js';
import type { Plan } from './plan.js';
import type { Placement } from '../measure/locate.js';
import type { Range } from '../progress/keys.js';

/**
 * - `off`: it has no keys, being new, disabled or hidden.
 * - `waiting`: it has keys and fires its actions, but nothing of it is on its element yet.
 * - `drawn`: its player, if it has one, is on its element.
 * - `gone`: its element or its item has left the page.
 */
export type MountState = 'off' | 'waiting' | 'drawn' | 'gone';

/**
 * What its timeline does to the room that its element takes: nothing, something that may move others, or something
 * that moves them along its scroller.
 */
export type LayoutImpact = 'steady' | 'changes' | 'pushes';

/** An element in the engine's care. Only `lifecycle.ts` changes its state, plan, placement and picture. */
export interface Mount extends Target {
  state: MountState;
  /** Why its last measurement left it off, if it did. */
  offCause: OffCause | undefined;
  plan: Plan;
  /** The `proxy` or `proxyId` that it was last committed with. */
  link: unknown;
  /** Present while it is waiting or drawn. */
  placement: Placement | undefined;
  /** The scroll positions at which something can happen to it. */
  activeRange: Range | undefined;
  /** Made when it is first drawn, and kept, since it has the animator's instance. */
  player: KeyframePlayer | undefined;
  /** Whether what its class actions have done is on the element. */
  showsClasses: boolean;
  /** Undefined until it has been tried out. */
  impact: LayoutImpact | undefined;
  /** The versions of the page at which it was last measured, and its own styles were last read. */
  measuredAt: number;
  styledAt: number;
  /** Set when the next measurement has to read its own styles, whatever that disturbs. */
  mustRestyle: boolean;
}

export const createMount = (item: Item, element: Element, plan: Plan, link: unknown): Mount => ({
  item,
  element,
  plan,
  link,
  state: 'off',
  offCause: undefined,
  placement: undefined,
  activeRange: undefined,
  player: undefined,
  showsClasses: false,
  impact: undefined,
  measuredAt: 0,
  styledAt: 0,
  mustRestyle: false,
});
