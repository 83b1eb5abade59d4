import type { Placement } from '../measure/placement.js';
import type { Range } from '../progress/keys.js';
import type { KeyframePlayer } from '../render/keyframe-player.js';
import type { Target } from './item.js';
import type { OffCause } from './off-cause.js';
import type { Plan } from './plan.js';

/** An item on an element. Only `lifecycle.ts` changes its plan, placement, driver and player. */
export interface Mount extends Target {
  plan: Plan;
  /** The `proxy` or `proxyId` that it was last committed with. */
  link: unknown;
  /** Where its keys lie. Undefined while it is off: new, disabled or hidden. */
  placement: Placement | undefined;
  /** Why its last measurement left it off, if it did. */
  offCause: OffCause | undefined;
  /** The scroll positions at which something can happen to it. */
  activeRange: Range | undefined;
  driver: Driver;
  /** Made when it is first drawn, and kept, since it has the animator's instance. */
  player: KeyframePlayer | undefined;
  /** Whether it has a placement and is on its element. It is not until the element's own styles have been read. */
  isRendered: boolean;
  /** Whether its element or its item has left the page. */
  isGone: boolean;
  /** `Changes.version` when it was last measured, and when its own styles were last read. */
  measuredAt: number;
  styledAt: number;
  /** Set when the next measurement has to read its own styles, whatever that disturbs. */
  mustRestyle: boolean;
}

export interface PlacedMount extends Mount {
  placement: Placement;
}

/** What a driver gets of a frame. It is one object throughout that frame. */
export interface FrameTime {
  readonly now: number;
}

/** Turns the scroll position and the clock into the position that is drawn. */
export interface Driver {
  /** Sets the position in `mount.item.progress`, or starts a tween towards it. */
  update(mount: PlacedMount, frame: FrameTime): void;
  /** The positions over which the ratio goes from 0 to 1. Default: the first key to the last. */
  ratioRange?(mount: PlacedMount): Range;
  /** The scroll positions at which it has to be updated. Default: the first key to the last. */
  activeRange?(mount: PlacedMount): Range;
  /** For one that goes by time: the only scroll positions whose crossing changes anything. */
  turningPoints?(mount: PlacedMount): number[];
  /**
   * For one that can stop between the ends: whether the position is exactly on a key. If so, that key's actions run as
   * if it had been passed, and styles may be released as they are at the ends.
   */
  isOnKey?(mount: PlacedMount): boolean;
}

export const isPlaced = (mount: Mount): mount is PlacedMount => !!mount.placement;
