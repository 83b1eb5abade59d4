import { styleOf } from '../../dom/inline-style.js';
import { property } from '../../keyframes/property.js';
import { splitList } from '../../keyframes/tokens.js';
import { commonProperty } from '../../keyframes/traits.js';
import { describeWrites, type Writes } from '../binding/writes.js';
import type { Picture } from './keyframe-player.js';

// Several timelines may draw one element: its own, and those of the selectors that it matches.

const writesOf = ({ target }: Picture): Writes => target.plan.writes!;

/** An element's own timeline wins over every selector. */
const precedenceOf = ({ target }: Picture): number =>
  target.item.member?.precedence ?? Number.MAX_SAFE_INTEGER;

/** The pictures of one element, with the one that wins last. */
export const stacked = (pictures: Picture[]): Picture[] =>
  pictures.sort((a, b) => precedenceOf(a) - precedenceOf(b));

export const writesOfAll = (stack: Picture[]): Writes =>
  stack.length === 1
    ? writesOf(stack[0]!)
    : describeWrites(stack.flatMap((picture) => writesOf(picture).entries));

/** Whether a picture above this one has the property. */
export function isOverruled(stack: Picture[], picture: Picture, name: string): boolean {
  if (picture === stack.at(-1)) return false;
  const { id } = commonProperty(name);
  return stack
    .slice(stack.indexOf(picture) + 1)
    .some((above) => writesOf(above).entries.some((entry) => commonProperty(entry.name).id === id));
}

/** The one that draws the parts of the element's own transform that stay. */
export const keeperOf = (stack: Picture[]): Picture | undefined =>
  stack.findLast((picture) => writesOf(picture).parts.length);

const orderOf = (call: string): number => property(call.slice(0, call.indexOf('('))).order;

/** Paints each picture. Each writes a whole transform, so their parts are gathered and put in one order. */
export function paintStack(element: Element, stack: Picture[], paint: (picture: Picture) => void): void {
  const moving = stack.length > 1 ? stack.filter((picture) => writesOf(picture).parts.length) : [];
  if (moving.length < 2) return stack.forEach(paint);

  const style = styleOf(element);
  const shorthands: string[] = [];
  const lists: string[] = [];
  for (const picture of stack) {
    style.transform = '';
    paint(picture);
    const calls = splitList(style.transform, ')').filter((call) => call.includes('('));
    (writesOf(picture).parts.includes('transform') ? lists : shorthands).push(...calls);
  }
  style.transform = [...shorthands.sort((a, b) => orderOf(a) - orderOf(b)), ...lists].join(' ') || 'none';
}
