// The compiler drops an import of `gsap` from declarations, which would leave its namespace unknown to an app.
/// <reference types="gsap" preserve="true" />

type Position = number | string;
type Callback = (...args: never[]) => void;

/** Reads with no argument; with one, sets and chains. */
interface Accessor<Value> {
  (): Value;
  (value: Value, suppressEvents?: boolean): Controller;
}

/** Drives one added animation. The methods are GSAP's, and those that return the animation return the controller. */
export interface Controller {
  /** Stops the animation for good, and undoes its effects. */
  kill(): Controller;
  play(from?: Position | null, suppressEvents?: boolean): Controller;
  pause(atTime?: Position | null, suppressEvents?: boolean): Controller;
  resume(): Controller;
  reverse(from?: Position | null, suppressEvents?: boolean): Controller;
  restart(includeDelay?: boolean, suppressEvents?: boolean): Controller;
  seek(position: Position, suppressEvents?: boolean): Controller;
  invalidate(): Controller;
  eventCallback(type: gsap.CallbackType): Callback | undefined;
  eventCallback(type: gsap.CallbackType, callback: Callback | null, params?: unknown[]): Controller;
  paused: Accessor<boolean>;
  reversed: Accessor<boolean>;
  progress: Accessor<number>;
  time: Accessor<number>;
  timeScale: Accessor<number>;
  isActive(): boolean;

  // These only read.
  delay(): number;
  duration(): number;
  startTime(): number;
  endTime(includeRepeats?: boolean): number;
  totalDuration(): number;
  totalProgress(): number;
  totalTime(): number;

  // These need a timeline.
  currentLabel(): string | undefined;
  currentLabel(label: string): Controller;
  nextLabel(time?: number): string | undefined;
  previousLabel(time?: number): string | undefined;
  from(targets: gsap.TweenTarget, vars: gsap.TweenVars, position?: Position): Controller;
  fromTo(
    targets: gsap.TweenTarget,
    from: gsap.TweenVars,
    to: gsap.TweenVars,
    position?: Position,
  ): Controller;
  tweenTo(position: Position, vars?: gsap.TweenVars): gsap.core.Tween;
  tweenFromTo(from: Position, to: Position, vars?: gsap.TweenVars): gsap.core.Tween;
  /** GSAP 2's name for `nextLabel`. */
  getLabelAfter(time?: number): string | undefined;
  /** GSAP 2's name for `previousLabel`. */
  getLabelBefore(time?: number): string | undefined;
  /** A label's time in seconds, or -1. */
  getLabelTime(label: string): number;
  /** The labels, earliest first. */
  getLabelArray(): { name: string; time: number }[];
}
