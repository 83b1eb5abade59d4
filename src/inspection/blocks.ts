import type { Plan } from '../core/binding/plan.js';
import type { Group } from '../features/selectors/groups.js';
import { isObject } from '../keyframes/values.js';
import { writtenAt } from '../timeline/actions.js';

type Path = readonly string[];

const MEDIA = '@media';
const DEPTH = 4;

/** The timeline itself and its blocks, as far as their media queries matched when the plan was made. */
export function blocksInForce({ source }: Plan): Path[] {
  const applies = (name: string): boolean =>
    name.startsWith('&') ||
    (name.startsWith(MEDIA) && !!source?.answers.get(name.slice(MEDIA.length).trim()));
  const visit = (block: unknown, path: Path): Path[] =>
    isObject(block) && path.length <= DEPTH
      ? [
          path,
          ...Object.keys(block)
            .filter(applies)
            .flatMap((name) => visit(block[name], [...path, name])),
        ]
      : [];
  return visit(source?.timeline, []);
}

/** Of the blocks that go to a group's matches, the last that has a `stagger`, or else the first. */
export function staggerPathOf(plan: Plan, { selector }: Group): Path {
  const blocks = blocksInForce(plan).filter((path) => plan.source?.pieces || path.includes(selector));
  const hasStagger = (path: Path): boolean =>
    writtenAt(plan.source?.timeline, { path, key: 'stagger' }) !== undefined;
  return blocks.findLast(hasStagger) ?? blocks[0] ?? [];
}
