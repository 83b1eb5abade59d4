import type { Ease } from '../keyframes/ease-names.js';
import type { Value } from '../keyframes/values.js';

/** A selector, an element, a plain object, or a list of them. Null is reported, as an unset ref is a mistake. */
export type Targets<Target extends object = object> =
  | string
  | Target
  | null
  | undefined
  | ArrayLike<Target>
  | readonly (string | Target | ArrayLike<Target> | null | undefined)[];

/** The same for all targets, or worked out once for each when `animate` is called. */
export type PerTarget<Result, Target = HTMLElement> =
  Result | ((target: Target, index: number, total: number) => Result);

/** A value whose property has timing of its own. What it leaves out comes from the animation's options. */
export interface TimedValue<Target = HTMLElement> {
  value: PerTarget<Value, Target>;
  duration?: PerTarget<number, Target>;
  delay?: PerTarget<number, Target>;
  ease?: Ease;
}

/** A value, which may be relative (`'+=50'`), alone or with its ease or timing. */
export type AnimatedValue<Target = HTMLElement> = PerTarget<
  Value | readonly [Value, Ease] | TimedValue<Target>,
  Target
>;

/** Values by property. Attributes go under `attr`. `ease` is one ease, or a map of them by property. */
export type AnimatedValues<Target = HTMLElement> = Record<
  string,
  // `CallableFunction` admits an ease. Unlike `EaseFunction`, it leaves the parameters of other functions inferred.
  | AnimatedValue<Target>
  | Record<string, AnimatedValue<Target> | CallableFunction>
  | CallableFunction
  | undefined
>;

/** Values by share of the duration. A bare number is a percentage too. */
export interface Keyframes<Target = HTMLElement> {
  [key: `${number}%` | number]: AnimatedValues<Target> | 0 | null | undefined;
  from?: AnimatedValues<Target>;
  to?: AnimatedValues<Target>;
  /** For the keyframes that have none. It is stronger than the `ease` option. */
  ease?: Ease;
}

/** What animations and stages both take. */
export interface PlayOptions {
  /**
   * When reduced, an element's translation, rotation, scale and transform hold their final value, while fades,
   * colours and callbacks go on. Default `'user'`, which follows `prefers-reduced-motion`.
   */
  reducedMotion?: 'user' | 'always' | 'never';
  /** Gets bad input, and whatever your own functions throw. Default `console.error`. */
  onError?: (error: unknown) => void;
}

export interface AnimateOptions<Target = HTMLElement> extends PlayOptions {
  /** End values. A property with no start begins at the value it has when its delay is over. */
  to?: AnimatedValues<Target>;
  /** Start values, drawn at once. A property with no end goes back to the value it had. */
  from?: AnimatedValues<Target>;
  keyframes?: Keyframes<Target>;
  /** Of one iteration, in ms. An animation with no values may last `Infinity`. Default 400. */
  duration?: PerTarget<number, Target>;
  /** In ms. The shortest delay passes once; what others have beyond it is part of each iteration. Default 0. */
  delay?: PerTarget<number, Target>;
  /** Eases each segment that has no ease of its own. Default `'linear'`. */
  ease?: Ease;
  /** May be fractional, or `Infinity`. Default 1. */
  iterations?: number;
  /** Which iterations play backwards, as in CSS. Default `'normal'`. */
  direction?: 'normal' | 'reverse' | 'alternate' | 'alternate-reverse';
  /** `true` rounds to whole numbers, 10 to tenths, 100 to hundredths. Default false. */
  round?: boolean | number;
  /** When false, nothing is read or drawn before `play`, `seek` or another control. Default true. */
  autoplay?: boolean;
  /** Waits until all earlier animations of these targets have ended. Default false. */
  queue?: boolean;
  /** Called at the start of each run, before the delay and before anything is drawn. `false` cancels the run. */
  onBegin?: (animation: Animation) => unknown;
  /** Called after each drawing. */
  onUpdate?: (animation: Animation) => void;
  /** Called as play reaches each keyframe, with its percentage as a number. */
  onKeyframe?: (percent: number, animation: Animation) => void;
  /** Called between iterations, with the number of iterations that lie before that point. */
  onLoop?: (iteration: number, animation: Animation) => void;
  /** Called when a run reaches its end, but not when it is stopped. */
  onComplete?: (animation: Animation) => void;
}

export interface Animation {
  /** Resumes, or starts again if the last run reached its end. */
  play(): void;
  pause(): void;
  /** Ends the run where it is, and rewinds for the next `play`. Queued animations go on. */
  stop(): void;
  /** Plays from time 0, or with a negative `speed` from the end, with the start values of the first run. */
  restart(): void;
  /** Turns round and plays. */
  reverse(): void;
  /** Draws the moment `ms` after the start, delay included. It does not start or pause anything. */
  seek(ms: number): void;
  /** Jumps to the end and completes. An endless animation ends as its first iteration does. */
  finish(): void;
  /** Multiplies the rate of play. Below 0 it runs backwards, and an endless animation stays endless. Default 1. */
  speed: number;
  /** In ms since the start, delay included. */
  readonly time: number;
  /** In ms: the delay and all iterations. */
  readonly duration: number;
  /** True once the run completes, false once it is stopped or cancelled. It never rejects. Each run has its own. */
  readonly finished: Promise<boolean>;
}
