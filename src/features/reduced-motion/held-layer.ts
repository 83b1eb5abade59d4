import type { Target } from '../../core/binding/item.js';
import type { Plan } from '../../core/binding/plan.js';
import type { Placement } from '../../core/measure/placement.js';
import { EPSILON } from '../../core/progress/keys.js';
import type { EntryFilter, KeyframeLoader, Layer, LoadRequest } from '../../core/render/keyframe-loader.js';
import { styleOf } from '../../dom/inline-style.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { displacement } from '../../keyframes/displacement.js';
import { isMovement } from '../../keyframes/traits.js';
import { isPinned } from '../pin/is-pinned.js';
import { isStepped } from '../stepped/is-stepped.js';
import { isMotionReduced } from './tags.js';

/** The position at which the anchor is in the middle of the view. */
export const centreOf = ({ entry, exit }: Placement): number => (entry + exit) / 2;

/** Whether it has anything that reduced motion holds still. */
export const hasMovement = ({ writes }: Plan): boolean => !!writes?.styles.some(isMovement);

/** In a pin movement goes on, since a gallery that held still would hide its content. */
export const holdsStill = ({ plan }: Target, placement: Placement): boolean =>
  isMotionReduced(placement) && !isPinned(placement) && hasMovement(plan);

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition(
  { element, plan }: Target,
  placement: Placement,
  paint: (position: number) => void,
): number {
  if (plan.options.duration && !isStepped(plan)) return placement.end + EPSILON;
  const style = styleOf(element);
  return cheapest(centreOf(placement), placement.positions, (position) => {
    paint(position);
    return displacement(`${style.translate} ${style.transform}`);
  });
}

const WITHOUT_AND_WITH_MOVEMENT: EntryFilter[] = [
  ({ name }) => !isMovement(name),
  ({ name }) => isMovement(name),
];

/** Loads movement into a layer of its own, which stays at one position. */
export function loadHeld({ target, placement, keyframes, fill }: LoadRequest): Layer[] {
  const layers = fill(keyframes, WITHOUT_AND_WITH_MOVEMENT);
  const held = layers[1]!;
  held.fixedAt = stillPosition(target, placement, (position) => held.instance.update(position));
  return layers;
}

export const holdMovement: KeyframeLoader = {
  paints: false,
  load: loadHeld,
  canShift: (before, after) =>
    Math.abs(centreOf(after) - after.start + before.start - centreOf(before)) < 1e-6,
};
