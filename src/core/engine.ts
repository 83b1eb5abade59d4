import type { Host } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { Renderers } from './render/renderers.js';
import type { Config } from './binding/config.js';
import type { Description, Revise } from './binding/description.js';
import type { Item } from './binding/item.js';
import type { Media } from './measure/media.js';
import type { Changes } from './invalidation/changes.js';
import type { Feature } from './feature.js';
import type { Frame } from './loop/frame.js';
import type { ScrollTrackers } from './loop/scroll-trackers.js';
import type { Mount } from './binding/mount.js';
import type { Mounts } from './binding/mounts.js';
import type { Observers } from './invalidation/observers.js';
import type { Disposables } from './disposables.js';

/** A description's tie to an element. A change takes effect before the next paint, or at `Engine.flush`. */
export interface Binding {
  readonly item: Item;
  update(description: Description): void;
  /** Moves it to another element. With `null` it lets go of the page, and keeps how far it has come. */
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
  /** The mounts whose drawn position is on its way. */
  readonly tweening: Set<Mount>;
  /** The mounts that are drawn, and whose layout impact is not steady. */
  readonly resizing: Set<Mount>;
  readonly features: readonly Feature[];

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
  /** Adds a feature, after the others, until the undo. */
  use(makeFeature: FeatureMaker): Undo;
}

export type FeatureMaker = (engine: Engine) => Feature;
