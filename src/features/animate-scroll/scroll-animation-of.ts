import { guard, type Subject } from '../../core/binding/report.js';
import { parseEase } from '../../keyframes/ease.js';
import type { Pace } from '../../timeline/pace.js';
import type { ScrollAnimation } from './animate-scroll.js';

const DURATION = 400;

/** The glide for a checked pace. An ease that throws is reported under `key`, and the tween goes on evenly. */
export function scrollAnimationOf(subject: Subject, key: string, { duration, ease }: Pace): ScrollAnimation {
  const curve = parseEase(ease);
  return {
    duration: duration ?? DURATION,
    ease: curve && ((time) => guard(subject, key, () => curve(time)) ?? time),
  };
}
