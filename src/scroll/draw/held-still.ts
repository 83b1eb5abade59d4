import { styleOf } from '../../dom/inline-style.js';
import type { Target } from '../item.js';
import { PAST, type Keys } from '../progress/keys.js';
import { displacement } from './displacement.js';

/** A timeline's keys, and the position at which its anchor is centred in view. */
export interface CentredKeys extends Keys {
  centre: number;
}

/** Of the centre and the keys, the position whose picture costs least. Of equals, the nearest to the centre. */
function cheapest({ positions, centre }: CentredKeys, cost: (position: number) => number): number {
  const [best] = [centre, ...positions.map((position) => position + PAST), ...positions]
    .filter((position) => !isNaN(position))
    .map((position) => ({ position, cost: cost(position) }))
    .sort((a, b) => a.cost - b.cost || Math.abs(a.position - centre) - Math.abs(b.position - centre));
  return best?.position ?? centre;
}

type Paint = (position: number) => void;

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition({ element, plan }: Target, keys: CentredKeys, paint: Paint): number {
  if (plan.options.duration) return keys.end + PAST;
  const style = styleOf(element);
  return cheapest(keys, (position) => {
    paint(position);
    return displacement(style.transform) + displacement(`translate(${style.translate || 0})`);
  });
}

/** Where an element is shown in print. */
export function printPosition({ element, item }: Target, keys: CentredKeys, paint: Paint): number {
  if (item.pin) return keys.end + PAST;
  return cheapest(keys, (position) => {
    paint(position);
    return -styleOf(element).opacity;
  });
}
