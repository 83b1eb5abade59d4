import type { Host } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { Config } from './binding/config.js';
import type { Description, Revise } from './binding/description.js';
import type { Item } from './binding/item.js';
import type { Mount } from './binding/mount.js';
import type { Mounts } from './binding/mounts.js';
import type { Parser, Plan } from './binding/plan.js';
import type { Disposables } from './disposables.js';
import type { FeatureHooks } from './feature-hooks.js';
import type { Changes } from './invalidation/changes.js';
import type { Observers } from './invalidation/observers.js';
import type { Frame } from './loop/frame.js';
import type { ScrollTrackers } from './loop/scroll-trackers.js';
import type { Media } from './measure/media.js';
import type { Renderers } from './render/renderers.js';

/** A description's tie to an element. A change takes effect before the next paint, or at `Engine.flush`. */
export interface Binding {
  readonly item: Item;
  update(description: Description): void;
  /** Moves it to another element. With `null` it leaves the page, and keeps how far it has come. */
  attach(host: Host): void;
  undo(): void;
}

/** Owns all state of scroll animation on a page. */
export interface Engine {
  readonly mounts: Mounts;
  readonly trackers: ScrollTrackers;
  readonly renderers: Renderers;
  readonly changes: Changes;
  readonly observers: Observers;
  readonly media: Media;
  readonly disposables: Disposables;
  readonly features: FeatureRegistry;

  bind(config: Config, host: Host, description: Description): Binding;
  /** Puts an item's description, and each that it is given later, through `revise`. Undefined ends that. */
  revise(item: Item, revise: Revise | undefined): void;
  /** Applies what bindings have changed, now. */
  flush(): void;
  /** Runs a frame, unless one is running. `prepare` says what is to be measured or drawn in it, and `now` when it began. */
  run(prepare: (frame: Frame) => void, now?: number): void;
  /** Measures every element, now. */
  invalidate(): void;
  /** Draws the current scroll positions, now. */
  update(): void;
  /** Adds a feature. The returned function removes it. */
  use(feature: Feature): Undo;
}

/** Something that the engine does beside measuring, following the scroll and drawing. The core names none of them. */
export interface Feature {
  readonly name: string;
  /** The features that it cannot work without. They are added with it, and it comes after them. */
  readonly requires?: readonly Feature[];
  /** The names of the features that it comes after, if they are there. It may rely on no other order. */
  readonly after?: readonly string[];
  /** The first stage: reads its part of the props. It is called for every new timeline. */
  readonly parse?: Parser;
  /** Whether a timeline uses it. It is created when the first does. Default: all do. */
  isUsedBy?(plan: Plan): boolean;
  /**
   * For a feature that depends on the page more than on a timeline, as on a pin around it. It is not created until this
   * is true of some mounts that are about to be measured.
   */
  isNeededBy?(mounts: readonly Mount[], engine: Engine): boolean;
  /** Makes its state for one engine. */
  create?(engine: Engine): FeatureHooks;
}

/** The features of one engine. */
export interface FeatureRegistry {
  /** The hooks of those that have been created, in order. */
  readonly active: readonly FeatureHooks[];
  /** The `parse` stage of each that has one, in order. */
  readonly parsers: readonly Parser[];
  /** Adds these for good, with what they require. Adding one again does nothing. */
  add(features: readonly Feature[]): void;
  /** The hooks of the features that a timeline uses, in order. Those that it is the first to use are created. */
  of(plan: Plan): readonly FeatureHooks[];
  /** Creates the features that these mounts are the first to need. */
  createNeededBy(mounts: readonly Mount[]): void;
}
