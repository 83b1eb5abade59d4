import type { AnimateOptions } from './animate-types.js';
import { amount, type Report } from './report.js';

/** When something starts and ends in the first iteration, in ms. */
export interface Span {
  delay: number;
  end: number;
}

/** How the time of a whole animation maps onto its iterations. */
export type Timing = [
  /** In ms: the delay and all iterations. */
  duration: number,
  /** Where a run backwards starts: the end, or that of the first iteration when there is none. */
  lastTime: number,
  /** The time that the tracks are at. */
  trackTime: (time: number) => number,
  /** Visits each keyframe, and each joint between iterations, after `from` and no further than `to`. */
  eachCue: (from: number, to: number, visit: (iteration: number, percent?: number) => void) => void,
];

export function timing(
  spans: Span[],
  percents: number[],
  options: AnimateOptions<never>,
  report: Report,
): Timing {
  const { direction = 'normal' } = options;
  if (!/^(normal|reverse|alternate)$/.test(direction)) report('direction', direction);
  const iterations = amount(report, 'iterations', options.iterations, Infinity) ?? 1;
  const end = spans.reduce((most, span) => Math.max(most, span.end), 0);
  const lead = spans.reduce((least, span) => Math.min(least, span.delay), end);
  const length = end - lead;
  const duration = lead + (length * iterations || 0);
  const isBackwards = (iteration: number): boolean =>
    direction === 'alternate' ? iteration % 2 > 0 : direction === 'reverse';
  const iterationAt = (time: number): number =>
    Math.max(
      time < duration ? Math.floor((time - lead) / length) : Math.ceil(iterations % Infinity) - 1 || 0,
      0,
    );

  return [
    duration,
    duration < Infinity ? duration : end,
    (time) => {
      const iteration = iterationAt(time);
      const backwards = isBackwards(iteration);
      // Whole iterations end outside the tracks, so that neither rounding nor a duration of 0 can miss the end.
      if (time >= duration && !(iterations % 1)) return backwards || !iterations ? -1 : end;
      const passed = time - iteration * length;
      return backwards ? end + lead - passed : passed;
    },
    (from, to, visit) => {
      const way = to < from ? -1 : 1;
      // The margin takes in both iterations at a joint.
      const last = iterationAt(to + way * 1e-6);
      for (let index = iterationAt(from - way * 1e-6); (last - index) * way >= 0; index += way) {
        const backwards = isBackwards(index);
        const cues = [undefined, ...(backwards ? [...percents].reverse() : percents)];
        for (const percent of way < 0 ? cues.reverse() : cues) {
          const share = percent === undefined ? 0 : (backwards ? 100 - percent : percent) / 100;
          const at = lead + length * (index + share);
          if ((at - from) * way > 0 && (to - at) * way >= 0 && (index || percent !== undefined))
            visit(index, percent);
        }
      }
    },
  ];
}
