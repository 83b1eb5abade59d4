import { guard, type Subject } from '../../core/binding/report.js';
import { parseEase } from '../../keyframes/ease.js';
import type { Pace } from '../../timeline/pace.js';
import type { ScrollAnimation } from './animate-scroll.js';

const DURATION = 400;

/**
 * The scroll animation for a validated duration and ease. An ease that throws is reported under `key`, and replaced by
 * a linear one.
 */
export function scrollAnimationOf(subject: Subject, key: string, { duration, ease }: Pace): ScrollAnimation {
  const curve = parseEase(ease);
  return {
    duration: duration ?? DURATION,
    ease: curve && ((time) => guard(subject, key, () => curve(time)) ?? time),
  };
}
