import type { Spring } from '../../timeline/options.js';

/** A move of the drawn position that takes time. Times are in ms. */
export interface Tween {
  from: number;
  to: number;
  begin: number;
  /** Its duration, or the spring that drives it. */
  pace: number | Spring;
  /** Whether it keeps one speed. If not, it is fast and then slow. */
  isLinear: boolean;
  /** What a spring sets off with, in px per second. */
  velocity: number;
}
