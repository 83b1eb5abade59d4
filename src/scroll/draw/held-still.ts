import { styleOf } from '../../dom/inline-style.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { displacement } from '../../keyframes/displacement.js';
import type { Target } from '../item.js';
import { PAST, type Keys } from '../progress/keys.js';

/** What the keyframes are made from. */
export interface Layout extends Keys {
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  isMotionReduced: boolean;
}

type Paint = (position: number) => void;

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition({ element, plan }: Target, keys: Layout, paint: Paint): number {
  if (plan.options.duration) return keys.end + PAST;
  const style = styleOf(element);
  return cheapest((keys.entry + keys.exit) / 2, keys.positions, (position) => {
    paint(position);
    return displacement(`${style.translate} ${style.transform}`);
  });
}

/** Where an element is shown in print. */
export function printPosition({ element, item }: Target, keys: Layout, paint: Paint): number {
  if (item.pin) return keys.end + PAST;
  return cheapest((keys.entry + keys.exit) / 2, keys.positions, (position) => {
    paint(position);
    return -styleOf(element).opacity;
  });
}
