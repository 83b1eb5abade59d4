import type { AnimatorInstance } from '../keyframes/animator.js';
import type { Ease } from '../keyframes/ease-names.js';
import type { Sample } from '../keyframes/values.js';
import type { PlayOptions } from './animate-types.js';

/** An actor's values at one moment. */
export type ActorState = Record<string, Sample>;

/** What an actor's functions get for its `context`. */
type Drawn<Context> = Context extends HTMLCanvasElement
  ? CanvasRenderingContext2D
  : Context extends OffscreenCanvas
    ? OffscreenCanvasRenderingContext2D
    : Context;

export interface StageOptions extends PlayOptions {
  /** Whether each actor's 2D canvas is cleared before a frame. Default true. */
  clear?: boolean;
}

export interface ActorOptions<Context extends object = object, State extends object = ActorState> {
  /** An element, a 2D canvas or its context, or any object. Default: a new empty object. */
  context?: Context;
  /** Overrides the stage's `clear` for this actor. A canvas is cleared if any of its actors asks for that. */
  clear?: boolean;
  /** Higher layers draw later. Actors on one layer draw in the order they were added. Default 0. */
  layer?: number;
  /** Called by `addActor`. */
  setup?: (context: Drawn<Context>) => void;
  /** Draws a frame. Without it, the state is written to the context. `state` is one object, reused. */
  render?: (context: Drawn<Context>, state: State) => void;
  /** Called by `removeActor`. */
  teardown?: (context: Drawn<Context>) => void;
}

export interface StageActor<State extends object = ActorState> {
  /** Sets values at a time. `ease`, one or a map by property, shapes the segment that arrives there. */
  keyframe(ms: number, state: Record<string, unknown>, ease?: Ease | Record<string, Ease>): this;

  /** If `to` has a keyframe already, both stay. */
  moveKeyframe(from: number, to: number): this;
  removeKeyframe(ms: number): this;
  removeAllKeyframes(): this;
  /** May be changed at any time. */
  layer: number;
  /** The values that `render` last got. */
  readonly state: State;
}

export type StageEvent = 'frame' | 'loop' | 'complete';

export interface Stage {
  addActor<Context extends object = object, State extends object = ActorState>(
    options?: ActorOptions<Context, State>,
  ): StageActor<State>;
  removeActor(actor: StageActor<object>): Stage;
  /** Plays from 0 to the last keyframe, endlessly by default. After `pause` it resumes. */
  play(iterations?: number): Stage;
  playFrom(ms: number, iterations?: number): Stage;
  pause(): Stage;
  /** Leaves the picture as it is, and rewinds for the next `play`. */
  stop(): Stage;
  isPlaying(): boolean;
  /** True from `pause` until the next `play` or `stop`. */
  isPaused(): boolean;
  /** The time of the last keyframe of any actor, in ms. */
  getAnimationLength(): number;
  /** Draws the moment `ms`, by default the one drawn last. It does not move a stage that is playing. */
  update(ms?: number): Stage;
  /** `frame` handlers get the time drawn; `loop` and `complete` handlers the number of iterations played. */
  on(event: StageEvent, handler: (value: number) => void): Stage;
  /** Without a handler, removes all of that event. */
  off(event: StageEvent, handler?: (value: number) => void): Stage;
  /** Makes the stage an animator: `createSpark({ animator: stage })` draws it at the scroll position. */
  instance(): AnimatorInstance;
}
