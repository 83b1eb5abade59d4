import { styleOf } from '../../dom/inline-style.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { displacement } from '../../keyframes/displacement.js';
import type { Target } from '../item/item.js';
import { PAST, type Keys } from '../progress/keys.js';

/** What the keyframes are made from. */
export interface Layout extends Keys {
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  isMotionReduced: boolean;
  isPinned: boolean;
}

/** The position at which the anchor is in the middle of the view. */
export const centreOf = ({ entry, exit }: Layout): number => (entry + exit) / 2;

/** In a pin movement goes on, since a gallery that held still would hide its content. */
export const holdsStill = ({ plan }: Target, layout: Layout): boolean =>
  layout.isMotionReduced && !layout.isPinned && !!plan.writes?.hasMovement;

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition(
  { element, plan }: Target,
  layout: Layout,
  paint: (position: number) => void,
): number {
  if (plan.options.duration) return layout.end + PAST;
  const style = styleOf(element);
  return cheapest(centreOf(layout), layout.positions, (position) => {
    paint(position);
    return displacement(`${style.translate} ${style.transform}`);
  });
}
