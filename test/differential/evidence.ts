// What a correction gets to judge a difference by.
import { flatten, idOf, optionsOf, timelineOf, type Block } from '../browser/history/model.js';
import type { Difference } from './compare.js';
import type { Checkpoint, Shown } from './recording.js';

/** The differing element at one checkpoint. */
export interface Situation {
  shown: Shown;
  /** The blocks whose timelines draw it, which are its own and those around it with selectors. Each has its anchor's reach. */
  drivers: { block: Block; reach: Shown['reach'] }[];
}

export interface Evidence extends Difference {
  subject: string;
  /** The working tree's checkpoint. */
  now: Checkpoint;
  /** The release's, at the same point. */
  ofRelease: Checkpoint;
  /** The working tree's checkpoints so far, the present one first. */
  history: Checkpoint[];
  /** Those that can bear on the difference: the present one, for calls also the one before, and with `once` all so far. */
  situations: Situation[];
}

const CALLS = ['actions', 'callback', 'onUpdate', 'trail'];

/** The blocks that hold an element, from the inside out. A card of a list counts as its list. */
export function lineageOf(path: string, { elements, blocks }: Checkpoint): Block[] {
  const shown = elements[path];
  // One that is hidden is not read, but can still have calls.
  if (!shown)
    return flatten(blocks)
      .filter((block) => flatten([block]).some((each) => `#${idOf(each)}` === path))
      .reverse();
  const ids = new Set([shown.owner, ...shown.ancestors]);
  return [...ids].flatMap((id) => flatten(blocks).filter((block) => idOf(block) === id));
}

const hasSelectors = (block: Block) =>
  Object.keys(timelineOf(block).write?.(() => {}) ?? {}).some((key) => key.startsWith('&'));

function situationOf(path: string, checkpoint: Checkpoint): Situation[] {
  const { elements, blocks } = checkpoint;
  const shown = elements[path];
  if (!shown) return [];
  const sections = flatten(blocks)
    .filter(({ kind }) => kind === 'section')
    .map(idOf);
  const drivers = lineageOf(path, checkpoint).flatMap((block, depth) => {
    if (depth && !hasSelectors(block)) return [];
    const anchors = [depth ? idOf(block) : shown.owner, ...(optionsOf(block).proxy ? sections : [])];
    return anchors.flatMap((id) => (elements[`#${id}`] ? { block, reach: elements[`#${id}`]!.reach } : []));
  });
  return [{ shown, drivers }];
}

export function evidenceOf(
  difference: Difference,
  subject: string,
  history: Checkpoint[],
  ofRelease: Checkpoint,
): Evidence {
  const { name, path } = difference;
  const now = history[0]!;
  const remembers = lineageOf(path, now).some((block) => optionsOf(block).once);
  const bearing = remembers ? history : history.slice(0, CALLS.includes(name) ? 2 : 1);
  const situations = bearing.flatMap((each) => situationOf(path, each));
  return { ...difference, subject, now, ofRelease, history, situations };
}
