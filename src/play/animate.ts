import { unique } from '../keyframes/values.js';
import { OPTION_NAMES } from './advice.js';
import type { AnimateOptions, Animation, Targets } from './animate-types.js';
import { listKeyframes, planTargets } from './plan.js';
import { createPlayback } from './playback.js';
import { createReport } from './report.js';
import { surfacesOf } from './targets.js';
import { createTiming, type Span } from './timing.js';

/** Plays keyframes on elements or objects, by the clock. */
export function animate<Target extends Element = HTMLElement>(
  selector: string | readonly string[],
  options: AnimateOptions<Target>,
): Animation;
export function animate<Target extends object = HTMLElement>(
  targets: Targets<Target>,
  options: AnimateOptions<Target>,
): Animation;
export function animate(targets: Targets, options: AnimateOptions<never> = {}): Animation {
  const report = createReport(options);
  if (process.env.NODE_ENV !== 'production') {
    for (const name in options) if (!OPTION_NAMES.includes(name)) report('option', name);
  }
  const keyframes = listKeyframes(options, report);
  const plans = planTargets(surfacesOf(targets, report), keyframes, options, report);
  // With nothing to draw it is a timer, which can hold up a queue.
  const spans = plans.flatMap((plan): Span[] => (plan.tracks.length ? plan.tracks : [plan]));
  const percents = unique(keyframes.map(({ position }) => position));
  const animation = createPlayback(plans, createTiming(spans, percents, options, report), options, report);
  if (options.autoplay !== false) animation.play();
  return animation;
}
