import { hides } from '../../timeline/hides.js';
import { OWN, type Frame } from '../../timeline/parse.js';
import type { Plan } from '../../core/binding/plan.js';

// How a plan's timelines end. That depends on where their keys lie, since keys may be written in any order.

/** The position of a key, by its name as written. */
export type PositionOf = (key: string) => number;

export const ownFramesOf = ({ frames, ownFrames }: Plan): Frame[] => frames.slice(0, ownFrames);

/** The timelines of the selectors that are measured on their host. */
export const selectorFramesOf = ({ groups }: Plan): Frame[][] =>
  groups.filter(({ anchorsItself }) => !anchorsItself).map(({ plan }) => ownFramesOf(plan));

export function positionsByKey({ frames }: Plan, positions: number[]): PositionOf {
  const byKey = new Map(frames.map(({ key }, index) => [key, positions[index]]));
  return (key) => byKey.get(key) ?? NaN;
}

export const isOwn = ({ entries }: Frame): boolean =>
  entries.length > 0 && entries.every(({ value }) => value === OWN);

/** The keyframes with values that lie furthest. `@media` blocks can give one key several. */
function lastKeyframes(frames: Frame[], positionOf: PositionOf): Frame[] {
  const placed = frames.filter(({ entries, key }) => entries.length && !isNaN(positionOf(key)));
  const end = Math.max(...placed.map(({ key }) => positionOf(key)));
  return placed.filter(({ key }) => positionOf(key) === end);
}

/** Whether the last keyframe is `'own'`, and lies beyond a position. */
export const endsAtOwnBeyond = (frames: Frame[], positionOf: PositionOf, position: number): boolean =>
  lastKeyframes(frames, positionOf).some((frame) => isOwn(frame) && positionOf(frame.key) > position);

/** Whether the plan draws something, and all that it draws ends hidden. */
export function isExit(plan: Plan, positionOf: PositionOf): boolean {
  const endings = [ownFramesOf(plan), ...selectorFramesOf(plan)]
    .map((frames) => lastKeyframes(frames, positionOf).flatMap(({ entries }) => entries))
    .filter((entries) => entries.length);
  return endings.length > 0 && endings.every((entries) => entries.some(hides));
}
