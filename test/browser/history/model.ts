// A page as plain data, and pure ways to change it.
import { OPTIONS, TIMELINES, type CLASSES, type STYLES, type TimelineEntry } from './catalog.js';
import type { Headline } from './text.js';

export type Kind =
  | 'card'
  | 'section'
  | 'mover'
  | 'pin'
  | 'mediaPin'
  | 'clippedPin'
  | 'slide'
  | 'panel'
  | 'strip'
  | 'list'
  | 'crowd'
  | 'meter'
  | 'text'
  | 'headline';

export interface Block {
  /** Its React key and its element's id. Events find blocks by it. */
  id: number;
  kind: Kind;
  size: number;
  timeline: keyof typeof TIMELINES;
  options: keyof typeof OPTIONS;
  className: keyof typeof CLASSES;
  style: keyof typeof STYLES;
  /** Whether a card has an absolute child. */
  badge: boolean;
  /** Whether it has a `callback` and an `onUpdate`. */
  listens: boolean;
  hidden?: 'display' | 'suspense' | 'activity';
  headline?: Headline;
  children: Block[];
}

export const idOf = ({ id }: Block) => `b${id}`;

export const flatten = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) => [block, ...flatten(block.children)]);

/** The block whose id is closest. It stays the same while shrinking takes other blocks away. */
export const nearest = (blocks: Block[], id: number): Block | undefined =>
  flatten(blocks).sort((a, b) => Math.abs(a.id - id) - Math.abs(b.id - id))[0];

/** Gives a new id to each block whose id is taken. */
export function withUniqueIds(blocks: Block[], taken: Set<number>): Block[] {
  return blocks.map((block) => {
    let { id } = block;
    while (taken.has(id)) id++;
    taken.add(id);
    return { ...block, id, children: withUniqueIds(block.children, taken) };
  });
}

/** Replaces the list that holds a block. */
export function editSiblings(
  blocks: Block[],
  id: number,
  edit: (siblings: Block[], index: number) => Block[],
): Block[] {
  const index = blocks.findIndex((block) => block.id === id);
  if (index >= 0) return edit(blocks, index);
  return blocks.map((block) => ({ ...block, children: editSiblings(block.children, id, edit) }));
}

export const patch = (blocks: Block[], id: number, change: Partial<Block>) =>
  editSiblings(blocks, id, (siblings, index) => siblings.with(index, { ...siblings[index]!, ...change }));

export const allDisabled = (blocks: Block[]): Block[] =>
  blocks.map((block) => ({ ...block, options: 'disabled', children: allDisabled(block.children) }));

export const timelineOf = (block: Block): TimelineEntry => TIMELINES[block.timeline];

export function optionsOf(block: Block): Record<string, unknown> {
  const { spark, movesOthers } = timelineOf(block);
  return { ...spark, ...(block.options === 'once' && movesOthers ? {} : OPTIONS[block.options]) };
}
