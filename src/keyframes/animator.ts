import type { Ease } from './ease-names.js';

/** A keyframe's values as written, less its eases and actions. Attributes are under `attr`. */
export type KeyframeValues = Record<string, unknown>;

/** One ease for each member of the values. An attribute with an ease of its own is under `attr.name`. */
export type KeyframeEases = Record<string, Ease>;

/** Holds the keyframes of one element. */
export interface Actor {
  /** Called in ascending order of position. Positions may be negative, fractional or equal. */
  keyframe(position: number, values: KeyframeValues, eases: KeyframeEases): unknown;
  /** Never called. It is here so that an animator for the 2017 react-spark-scroll, which has it, compiles. */
  moveKeyframe?(from: number, to: number): unknown;
  removeAllKeyframes(): unknown;
  finishedAddingKeyframes?(): unknown;
}

/** A shorthand such as `rotate`, or `transform` itself, with its value as CSS text. */
export interface TransformPart {
  name: string;
  value: string;
}

/** What the actors of the bundled animators can do beyond the contract. The engine does without for any other. */
export interface BundledActor extends Actor {
  /** Moves all keyframes at once. Their order must stay. */
  moveKeyframes(move: (position: number) => number): void;
  /** Draws these parts of the element's own transform along with the shorthands, until the keyframes are removed. */
  keepTransform(parts: TransformPart[]): void;
}

/** The scroller that a native animation follows. */
export interface ScrollSource {
  source: Element;
  axis: 'x' | 'y';
}

/** A position that moves from one place to another at one speed. Times are in ms of `performance.now()`. */
export interface Sweep {
  from: number;
  to: number;
  begin: number;
  duration: number;
}

/** Native animations that draw some of an instance's properties in place of script. */
export interface HandOver {
  /** Draws the properties that were not handed over. Absent when all were. */
  updateRest?(position: number): void;
  /** False once the page has paused, finished or retimed one of them. */
  isIntact?(): boolean;
  cancel(): void;
}

/** What the built-in animator's instances can do beyond the contract. */
export interface BundledInstance extends AnimatorInstance {
  /** `onLost` is called should the animations end in any other way than by `cancel`. */
  handOver(driver: ScrollSource | Sweep, onLost: () => void): HandOver | undefined;
}

/** Draws its actors. Each animated element gets an instance of its own. */
export interface AnimatorInstance {
  addActor(options: { context: Element }): Actor;
  /** Draws every property at this position, even when the position is the same as last time. */
  update(position: number): unknown;
  /**
   * Lays browser-driven animations over what `update` draws, so that they go on while the main thread is busy.
   * Returns their undo, or undefined when there is nothing that the browser can draw the same.
   */
  overlay?(scroll: ScrollSource): (() => void) | undefined;
  /**
   * Called when the keyframes are about to be replaced or the element is let go. The properties that the
   * timeline names are given back for you; undo here anything else that the animator wrote or started.
   * Keep the keyframes: `update` may follow, and draws them again.
   */
  revert?(): unknown;
}

/** `Extra` holds the types of keyframe values that this animator draws beyond CSS. */
export interface Animator<Extra extends object = object> {
  instance(): AnimatorInstance;
  /** Says what is wrong with a value, which is then reported and skipped. Attributes come as `attr.name`. */
  checkValue?(property: string, value: unknown): string | undefined;
  /** Says what is wrong with an ease, which is then reported and skipped. */
  checkEase?(ease: unknown): string | undefined;
  /** Never set: it only carries `Extra` into the types of timelines. */
  extraValues?: Extra;
}
