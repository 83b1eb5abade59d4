import type { AnimateOptions } from './animate-types.js';
import { checkNumber, type Report } from './report.js';

/** When something starts and ends in the first iteration, in ms. */
export interface Span {
  delay: number;
  end: number;
}

/** Gets a keyframe's percentage, or none for the joint at which `iteration` starts. */
type CueVisitor = (iteration: number, percent?: number) => void;

/** How the time of a whole animation maps onto its iterations. */
export interface Timing {
  /** In ms: the delay and all iterations. */
  duration: number;
  /** Where a run backwards starts: the end, or that of the first iteration when there is none. */
  end: number;
  /** Whether it repeats for ever. */
  loops: boolean;
  /** For one that loops: the ms to add to a time that has run back out of the first iteration, to stay in the loop. */
  wrapOffset(time: number): number;
  /** The time that the tracks are at. */
  trackTime(time: number): number;
  /** Visits each keyframe, and each joint between iterations, after `from` and no further than `to`. */
  eachCue(from: number, to: number, visit: CueVisitor): void;
}

/** A time too short to see, which tells the two sides of a moment apart. */
export const INSTANT = 1e-6;

/** A time that lies before every track. */
const BEFORE_START = -1;

const DIRECTIONS = ['normal', 'reverse', 'alternate', 'alternate-reverse'];

export function createTiming(
  spans: Span[],
  percents: number[],
  options: AnimateOptions<never>,
  report: Report,
): Timing {
  const { direction = 'normal' } = options;
  if (!DIRECTIONS.includes(direction)) report('direction', direction);
  const iterations = checkNumber(report, 'iterations', options.iterations, true) ?? 1;
  const end = spans.reduce((most, span) => Math.max(most, span.end), 0);
  const delay = spans.reduce((least, span) => Math.min(least, span.delay), end);
  const length = end - delay;
  const duration = delay + (length && iterations && length * iterations);
  // An endless animation that is made to finish ends as its first iteration does.
  const lastIteration = iterations < Infinity ? Math.ceil(iterations) - 1 : 0;

  const alternates = direction === 'alternate' || direction === 'alternate-reverse';
  const startsBackwards = direction === 'reverse' || direction === 'alternate-reverse';
  const isBackwards = (iteration: number): boolean =>
    alternates && iteration % 2 > 0 ? !startsBackwards : startsBackwards;
  const iterationAt = (time: number): number =>
    Math.max(time < duration ? Math.floor((time - delay) / length) : lastIteration, 0);
  // After this long, the same picture comes again.
  const period = alternates ? 2 * length : length;

  return {
    duration,
    end: duration < Infinity ? duration : end,
    loops: duration === Infinity && length < Infinity,
    wrapOffset: (time) => (time > delay ? 0 : (Math.floor((delay - time) / period) + 1) * period),
    trackTime(time) {
      const iteration = iterationAt(time);
      const backwards = isBackwards(iteration);
      // Whole iterations end outside the tracks, so that neither rounding nor a duration of 0 can miss the end.
      if (time >= duration && !(iterations % 1)) return backwards || !iterations ? BEFORE_START : end;
      const passed = time - iteration * length;
      return backwards ? end + delay - passed : passed;
    },
    eachCue(from, to, visit) {
      const sign = to < from ? -1 : 1;
      // The margins take in both iterations at a joint.
      const last = iterationAt(to + sign * INSTANT);
      for (let index = iterationAt(from - sign * INSTANT); (last - index) * sign >= 0; index += sign) {
        const backwards = isBackwards(index);
        const cues = [undefined, ...(backwards ? [...percents].reverse() : percents)];
        // The first iteration has no joint before it.
        if (!index) cues.shift();
        for (const percent of sign < 0 ? cues.reverse() : cues) {
          const share = percent === undefined ? 0 : (backwards ? 100 - percent : percent) / 100;
          const time = delay + length * (index + share);
          if ((time - from) * sign > 0 && (to - time) * sign >= 0) visit(index, percent);
        }
      }
    },
  };
}
