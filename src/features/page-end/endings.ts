import type { Plan } from '../../core/binding/plan.js';
import { hides } from '../../timeline/hides.js';
import { OWN, type ParsedKeyframe } from '../../timeline/parse.js';
import { groupsOf } from '../selectors/groups.js';

// How a plan's timelines end. That depends on where their keys lie, since keys may be written in any order.

/** The position of a key, by its name as written. */
export type PositionOf = (key: string) => number;

export const ownKeyframesOf = ({ keyframes, ownKeyframes }: Plan): ParsedKeyframe[] =>
  keyframes.slice(0, ownKeyframes);

/** The timelines of the selectors that are measured on their host. */
export const selectorKeyframesOf = (host: Plan): ParsedKeyframe[][] =>
  groupsOf(host)
    .filter(({ anchorsItself }) => !anchorsItself)
    .map(({ plan }) => ownKeyframesOf(plan));

export function positionsByKey({ keyframes }: Plan, positions: number[]): PositionOf {
  const byKey = new Map(keyframes.map(({ key }, index) => [key, positions[index]]));
  return (key) => byKey.get(key) ?? NaN;
}

export const isOwn = ({ entries }: ParsedKeyframe): boolean =>
  entries.length > 0 && entries.every(({ value }) => value === OWN);

/** The keyframes with values that lie furthest. `@media` blocks can give one key several. */
function lastKeyframes(keyframes: ParsedKeyframe[], positionOf: PositionOf): ParsedKeyframe[] {
  const placed = keyframes.filter(({ entries, key }) => entries.length && !isNaN(positionOf(key)));
  const end = Math.max(...placed.map(({ key }) => positionOf(key)));
  return placed.filter(({ key }) => positionOf(key) === end);
}

/** Whether the last keyframe is `'own'`, and lies beyond a position. */
export const endsAtOwnBeyond = (
  keyframes: ParsedKeyframe[],
  positionOf: PositionOf,
  position: number,
): boolean =>
  lastKeyframes(keyframes, positionOf).some(
    (keyframe) => isOwn(keyframe) && positionOf(keyframe.key) > position,
  );

/** Whether the plan draws something, and all that it draws ends hidden. */
export function isExit(plan: Plan, positionOf: PositionOf): boolean {
  const endings = [ownKeyframesOf(plan), ...selectorKeyframesOf(plan)]
    .map((keyframes) => lastKeyframes(keyframes, positionOf).flatMap(({ entries }) => entries))
    .filter((entries) => entries.length);
  return endings.length > 0 && endings.every((entries) => entries.some(hides));
}
