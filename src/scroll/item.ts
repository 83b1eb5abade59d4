import type { Host } from '../dom/elements.js';
import type { Actor, AnimatorInstance } from '../keyframes/animator.js';
import type { Property } from '../keyframes/property.js';
import type { Vocabulary } from '../timeline/parse.js';
import type { Undo } from '../dom/listen.js';
import type { ElementSource, SparkOptions } from '../timeline/options.js';
import type { Plan } from './plan.js';
import type { Scroller } from './scroller.js';

/** What one `createSpark` call settles for all of its elements. */
export interface Config extends Vocabulary {
  /** Keeps the proxy names of one instance apart from those of another. */
  id: number;
  invalidateAutomatically: boolean | number;
  /** A new object for each interval that is asked for. */
  poll?: { ms: number };
  onError?: (error: Error) => void;
  compositor: boolean;
  defaults?: SparkOptions;
  debug: boolean;
}

/** What the latest render asked for. */
export interface Props {
  timeline?: unknown;
  spark?: SparkOptions;
  proxy?: string | ElementSource;
  proxyId?: string;
  callback?: (ratio: number) => void;
  style?: object;
}

export type Player = [AnimatorInstance, Actor];

/** One animated element, or one proxy. It lasts as long as its component, also while that is hidden. */
export interface Item {
  config: Config;
  props: Props;
  /** The outer element of the `SparkPin` around it. */
  pin: ElementSource;
  host: Host;
  element?: Element;
  /** The `proxy` or `proxyId` that it was last measured with. */
  link?: unknown;
  plan?: Plan;
  /** Whether its keyframes have to be made again. */
  stale: boolean;
  /** Set while it is on and has a box. */
  scroller?: Scroller;
  /** The position of each frame of the plan; NaN where a formula failed. */
  positions: number[];
  /** The lowest and the highest position. */
  start: number;
  end: number;
  /** The highest `end` of this item and all that start before it. */
  reach: number;
  /** The position at which its anchor is centred in view. */
  centre: number;
  reduced: boolean;
  /** The position that is drawn. */
  position: number;
  /** The position that scrolling last asked for; with `once`, the furthest. */
  reached: number;
  ratio: number;
  /** Whether each key, as written, is passed. */
  passed: Record<string, boolean>;
  player?: Player;
  /** Draws the movement that reduced motion holds still. */
  still?: Player;
  /** The properties that we have taken over, and what each would be without us. */
  slots?: Property[];
  base?: (string | null)[];
  /** The classes that actions have added (true) or removed (false). */
  classes?: Map<string, boolean>;
  /** Undoes the native animations. Null when there are none to be had for these keyframes. */
  overlay?: Undo | null;
  reported?: Set<string>;
}

/** Every item that has a host, in the order of mounting. */
export const items = /* @__PURE__ */ new Set<Item>();

// Every member that a frame reads is set here, so that all items share one shape.
export const createItem = (config: Config): Item => ({
  config,
  props: {},
  pin: null,
  host: null,
  element: undefined,
  link: undefined,
  plan: undefined,
  stale: true,
  scroller: undefined,
  positions: [],
  start: NaN,
  end: NaN,
  reach: 0,
  centre: 0,
  reduced: false,
  position: NaN,
  reached: NaN,
  ratio: 0,
  passed: {},
  player: undefined,
  overlay: undefined,
});
