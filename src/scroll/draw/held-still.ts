import { styleOf } from '../../dom/inline-style.js';
import type { Target } from '../item.js';
import { PAST, type Keys } from '../progress/keys.js';
import { displacement } from './displacement.js';

/** What the keyframes are made from. */
export interface Layout extends Keys {
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  isMotionReduced: boolean;
}

/** Of the centre and the keys, the position whose picture costs least. Of equals, the nearest to the centre. */
function cheapest({ positions, entry, exit }: Layout, cost: (position: number) => number): number {
  const centre = (entry + exit) / 2;
  return [centre, ...positions.filter(isFinite)]
    .map((position) => ({ position, cost: cost(position), distance: Math.abs(position - centre) }))
    .sort((a, b) => a.cost - b.cost || a.distance - b.distance)[0]!.position;
}

type Paint = (position: number) => void;

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition({ element, plan }: Target, keys: Layout, paint: Paint): number {
  if (plan.options.duration) return keys.end + PAST;
  const style = styleOf(element);
  return cheapest(keys, (position) => {
    paint(position);
    return displacement(`${style.translate} ${style.transform}`);
  });
}

/** Where an element is shown in print. */
export function printPosition({ element, item }: Target, keys: Layout, paint: Paint): number {
  if (item.pin) return keys.end + PAST;
  return cheapest(keys, (position) => {
    paint(position);
    return -styleOf(element).opacity;
  });
}
