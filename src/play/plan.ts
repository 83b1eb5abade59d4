import type { KeyframeValues } from '../keyframes/animator.js';
import { linear } from '../keyframes/curves.js';
import { isObject, numeric, type Value } from '../keyframes/values.js';
import type { AnimateOptions } from './animate-types.js';
import { checkEase } from './check-ease.js';
import { eachKeyframeValue, sortKeyframes, type Keyframe } from './keyframes.js';
import { attempt, checkNumber, type Report } from './report.js';
import type { Surface } from './surface.js';
import type { Span } from './timing.js';
import { addValue, type TargetTracks } from './tracks.js';

/** One target's share of an animation. Its span is the one that the options alone give. */
export type TargetPlan = TargetTracks & Span;

/** `from`, `keyframes` and `to` as one list, in order. */
export function listKeyframes({ from, to, keyframes }: AnimateOptions<never>, report: Report): Keyframe[] {
  const list: Keyframe[] = [];
  for (const [key, given] of [
    ['from', from] as const,
    ...Object.entries(keyframes ?? {}),
    ['to', to] as const,
  ]) {
    if (key === 'ease' || given === undefined) continue;
    const position = key === 'from' ? 0 : key === 'to' ? 100 : +key.replace(/%\s*$/, '');
    const { ease, ...values } = given || {};
    if (position >= 0 && position <= 100) list.push({ position, values, ease });
    else report('key', key);
  }
  return sortKeyframes(list);
}

/** Brings `100`, `[100, ease]` and `{ value: 100, … }` into the last form. */
function toTimedValue(given: unknown): KeyframeValues {
  if (Array.isArray(given)) return { value: given[0], ease: given[1] };
  return isObject(given) && 'value' in given ? given : { value: given };
}

/** Builds each target's tracks. Nothing is read from a target yet. */
export function planTargets(
  surfaces: Surface[],
  keyframes: Keyframe[],
  options: AnimateOptions<never>,
  report: Report,
): TargetPlan[] {
  const defaultEase = checkEase(report, options.keyframes?.ease) ?? checkEase(report, options.ease) ?? linear;

  return surfaces.map((surface, index) => {
    const forTarget = (value: unknown): unknown =>
      typeof value === 'function'
        ? attempt(options, () => value(surface.target, index, surfaces.length))
        : value;
    const delay = checkNumber(report, 'delay', forTarget(options.delay)) ?? 0;
    // A timer may be endless. A value would never leave its start.
    const duration = checkNumber(report, 'duration', forTarget(options.duration), !keyframes.length) ?? 400;
    const plan: TargetPlan = { surface, tracks: [], delay, end: delay + duration };

    eachKeyframeValue(keyframes, (name, written, givenEase, percent, previous = 0) => {
      if (written === undefined) return;
      const timed = toTimedValue(forTarget(written));
      const value = numeric(forTarget(timed.value)) as Value;
      const ease = checkEase(report, timed.ease) ?? checkEase(report, givenEase) ?? defaultEase;
      const track = addValue(plan, name, { position: percent / 100, value, ease }, previous / 100, report);
      if (!track) return;
      // Timing that a property was given at an earlier keyframe stays.
      const fallback = track.end === Infinity ? { delay, duration } : track;
      track.delay = checkNumber(report, 'delay', forTarget(timed.delay)) ?? fallback.delay;
      track.duration = checkNumber(report, 'duration', forTarget(timed.duration)) ?? fallback.duration;
      track.end = track.delay + track.duration;
    });
    return plan;
  });
}
