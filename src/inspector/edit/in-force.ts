import { property } from '../../keyframes/property.js';
import { commonProperty } from '../../keyframes/traits.js';
import { unique } from '../../keyframes/values.js';
import type { Entry } from '../../timeline/parse.js';
import type { PlacedKeyframe, Section } from '../seam.js';
import type { KeyframePath } from './edits.js';

// A property takes all its keyframes from the last block that names it. So that is where an edit has to go.

export const propertiesOf = ({ keyframes }: Section): string[] =>
  unique(keyframes.flatMap(({ entries }) => entries.map(({ name }) => name)));

export const isSamePath = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, index) => name === b[index]);

/** The `@media` blocks of a path. Empty outside any. */
export const blockName = (path: readonly string[]): string =>
  path.filter((name) => name.startsWith('@')).join(' → ');

/** A property at a key, in the block that is in force for it. */
export interface Slot extends KeyframePath {
  name: string;
  entry: Entry | undefined;
}

/** `background-color` runs, but only `backgroundColor` compiles. */
const typedName = (name: string): string =>
  /^(--|attr\.)/.test(name) ? name : name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** `spelling` may be another name of a property that the section has, such as `translateX` for `x`. */
export function slotOf(section: Section, chosen: PlacedKeyframe, spelling: string): Slot {
  const names = propertiesOf(section);
  const isAlias = (other: string): boolean => property(other).id === property(spelling).id;
  const name = names.includes(spelling) ? spelling : (names.find(isAlias) ?? typedName(spelling));
  const isInForce = (entry: Entry): boolean => commonProperty(entry.name).id === commonProperty(name).id;
  const { path } = section.keyframes.find(({ entries }) => entries.some(isInForce)) ?? chosen;
  const keyframe = section.keyframes.find((each) => each.key === chosen.key && isSamePath(each.path, path));
  return {
    name,
    path,
    key: chosen.key,
    entry: keyframe?.entries.find((entry) => entry.name === name),
    entries: names.map((each) => ({ name: each })),
    isNew: !keyframe,
  };
}
