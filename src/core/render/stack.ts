import { styleOf } from '../../dom/inline-style.js';
import { property } from '../../keyframes/property.js';
import { splitList } from '../../keyframes/tokens.js';
import { commonProperty } from '../../keyframes/traits.js';
import { describeWrites, type Writes } from '../binding/writes.js';
import type { KeyframePlayer } from './keyframe-player.js';

// Several timelines may draw one element: its own, and those of the selectors that it matches.

const writesOf = ({ target }: KeyframePlayer): Writes => target.plan.writes!;

/** An element's own timeline wins over every selector. */
const precedenceOf = ({ target }: KeyframePlayer): number =>
  target.item.parent?.precedence ?? Number.MAX_SAFE_INTEGER;

/** The players of one element, with the one that wins last. */
export const stacked = (players: KeyframePlayer[]): KeyframePlayer[] =>
  players.sort((a, b) => precedenceOf(a) - precedenceOf(b));

export const writesOfAll = (stack: KeyframePlayer[]): Writes =>
  stack.length === 1
    ? writesOf(stack[0]!)
    : describeWrites(stack.flatMap((player) => writesOf(player).entries));

/** Whether a player above this one has the property. */
export function isOverruled(stack: KeyframePlayer[], player: KeyframePlayer, name: string): boolean {
  if (player === stack.at(-1)) return false;
  const { id } = commonProperty(name);
  return stack
    .slice(stack.indexOf(player) + 1)
    .some((above) => writesOf(above).entries.some((entry) => commonProperty(entry.name).id === id));
}

/** The one that draws the parts of the element's own transform that stay. */
export const ownTransformPlayer = (stack: KeyframePlayer[]): KeyframePlayer | undefined =>
  stack.findLast((player) => writesOf(player).parts.length);

const orderOf = (call: string): number => property(call.slice(0, call.indexOf('('))).order;

/** Paints each player. Each writes a whole transform, so their parts are gathered and put in one order. */
export function paintStack(
  element: Element,
  stack: KeyframePlayer[],
  paint: (player: KeyframePlayer) => void,
): void {
  const moving = stack.length > 1 ? stack.filter((player) => writesOf(player).parts.length) : [];
  if (moving.length < 2) return stack.forEach(paint);

  const style = styleOf(element);
  const shorthands: string[] = [];
  const lists: string[] = [];
  for (const player of stack) {
    style.transform = '';
    paint(player);
    const calls = splitList(style.transform, ')').filter((call) => call.includes('('));
    (writesOf(player).parts.includes('transform') ? lists : shorthands).push(...calls);
  }
  style.transform = [...shorthands.sort((a, b) => orderOf(a) - orderOf(b)), ...lists].join(' ') || 'none';
}
