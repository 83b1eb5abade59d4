import type { Target } from '../../core/binding/item.js';
import type { Plan } from '../../core/binding/plan.js';
import type { Placement } from '../../core/measure/placement.js';
import { toKeys, type Range } from '../../core/progress/keys.js';
import { endsAtOwnBeyond, isExit, ownKeyframesOf, positionsByKey, selectorKeyframesOf } from './endings.js';

// Each of these fits something into a page that can be scrolled as far as `max`.

/**
 * A pin's range ends with the page. Where little of it is left, it starts before the pin holds, so that a row still
 * shows each of its cards on the way.
 */
export function fitPinRange(range: Range, max: number, viewport: number): Range {
  if (range.end <= max) return range;
  const shortest = Math.min(range.end - range.start, viewport / 4);
  return { start: Math.min(range.start, Math.max(max - shortest, 0)), end: max };
}

/** A scrubbed timeline that ends at `'own'` does so by the end of the page. Its host's ratio ends with it. */
export function fitKeys(plan: Plan, placement: Placement, max: number): Placement {
  if (placement.end <= max) return placement;
  const positionOf = positionsByKey(plan, placement.positions);
  const fitsOwn = endsAtOwnBeyond(ownKeyframesOf(plan), positionOf, max);
  if (!fitsOwn && !selectorKeyframesOf(plan).some((keyframes) => endsAtOwnBeyond(keyframes, positionOf, max)))
    return placement;
  const positions = placement.positions.map((position, index) =>
    fitsOwn || index >= plan.ownKeyframes ? Math.min(position, max) : position,
  );
  return { ...placement, ...toKeys(positions), isClamped: true };
}

/**
 * A timed timeline plays at the end of the page, if its element is in view there. An exit does not, since it would hide
 * text that the user has not scrolled past. `sequence` is the plan that has all timelines on the mount's clock.
 */
export function fitTrigger(
  { plan, element }: Target,
  sequence: Plan,
  placement: Placement,
  max: number,
): Placement {
  const { triggers = [placement.start], positions, entry, exit } = placement;
  const [on = NaN, ...rest] = triggers;
  const isInView = entry <= max + 1 && exit >= max;
  if (!(on > max) || !isInView) return placement;
  if (isExit(sequence, positionsByKey(plan, positions)) && element.textContent.trim()) return placement;
  return { ...placement, triggers: [max, ...rest], isClamped: true };
}
