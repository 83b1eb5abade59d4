import type { Progress } from '../../core/progress/progress.js';
import type { Tween } from '../../core/progress/tween.js';
import type { Spring } from '../../timeline/options.js';

export interface Motion {
  position: number;
  /** In px per second. */
  velocity: number;
  isFinished?: boolean;
}

/**
 * An exponential ease-out that ends exactly at 1. Restarted in any frame it keeps its course, so frame rate plays no
 * part.
 */
export const easeOutExpo = (t: number): number => ((1 - 64 ** -t) * 64) / 63;

/** A spring has landed when it can no longer swing further than this many px. */
const REST_DISTANCE = 0.05;

/** The exact solution for a damped spring, so frame rate plays no part here either. */
function springMotion({ from, to, velocity: initial }: Tween, spring: Spring, seconds: number): Motion {
  const { stiffness = 100, damping = 10, mass = 1 } = spring;
  const pull = stiffness / mass;
  const decay = damping / mass / 2;
  const frequency = Math.sqrt(Math.abs(pull - decay ** 2)) || 1e-6;
  const angle = frequency * seconds;
  const faded = (growth: number): number => Math.exp(growth - decay * seconds);
  const oscillates = pull > decay ** 2;
  const cosine = oscillates ? faded(0) * Math.cos(angle) : (faded(angle) + faded(-angle)) / 2;
  const sine = (oscillates ? faded(0) * Math.sin(angle) : (faded(angle) - faded(-angle)) / 2) / frequency;

  const initialOffset = from - to;
  const offset = initialOffset * cosine + (initial + decay * initialOffset) * sine;
  const velocity = initial * cosine - (pull * initialOffset + decay * initial) * sine;
  const isMoving = Math.sqrt(offset ** 2 + velocity ** 2 / pull) > REST_DISTANCE;
  return isMoving ? { position: to + offset, velocity } : { position: to, velocity: 0, isFinished: true };
}

export function motionAt(tween: Tween, now: number): Motion {
  const { from, to, begin, pace } = tween;
  if (now < begin) return { position: from, velocity: 0 };
  if (typeof pace === 'object') return springMotion(tween, pace, (now - begin) / 1000);
  if (now >= begin + pace) return { position: to, velocity: 0, isFinished: true };

  const positionAt = (time: number): number => {
    const t = (time - begin) / pace;
    return from + (to - from) * (tween.isLinear ? t : easeOutExpo(t));
  };
  const position = positionAt(now);
  return { position, velocity: (positionAt(now + 1) - position) * 1000 };
}

/** Moves the drawn position along its tween. */
export function advance(progress: Progress, now: number): void {
  if (!progress.tween) return;
  const { position, velocity, isFinished } = motionAt(progress.tween, now);
  progress.position = position;
  progress.velocity = velocity;
  if (isFinished) progress.tween = undefined;
}

/** Where a new tween would start, and how fast. Undefined if the drawn position is at the goal, or on its way there. */
export function departureFor({ tween, position }: Progress, goal: number, now: number): Motion | undefined {
  if (goal === (tween?.to ?? position)) return;
  return tween ? motionAt(tween, now) : { position, velocity: 0 };
}

/** Makes a tween that has not begun wait longer. */
export function postpone({ tween }: Progress, wait: number): void {
  if (tween) tween.begin += wait;
}
