import { commonProperty } from '../keyframes/traits.js';
import { parseKey } from './key.js';
import { isTimeline, nameIn, parseBlock } from './parse.js';
import type { Complain, ParsedKeyframe, KeyframeBlock, Vocabulary } from './parse.js';
import type { WrittenTimeline } from './types.js';

// A timeline may hold blocks: `'& selector'` for other elements, and `'@media (…)'` for some screens.

/** All that a timeline says of its own element, or of the matches of one selector. */
export interface Section {
  /** As written. Undefined for the element itself. */
  selector: string | undefined;
  keyframes: ParsedKeyframe[];
  /** The settings of a selector, unchecked. */
  stagger?: unknown;
  anchor?: unknown;
}

export interface Reading {
  vocabulary: Vocabulary;
  complain: Complain;
  /** Whether a media query matches now. */
  matches(query: string): boolean;
  /** Set when the whole timeline goes to other elements, as if it were written under this selector. */
  selector?: string;
}

const MEDIA = '@media';
const MOST_BLOCKS = 4;

const idOf = ({ name }: { name: string }): string => commonProperty(name).id;

/** Each property that the later frames name takes all its keyframes from them. A key that is emptied by that goes. */
function overlay(earlier: ParsedKeyframe[], later: ParsedKeyframe[]): ParsedKeyframe[] {
  if (!earlier.length) return later;
  const taken = new Set(later.flatMap(({ entries }) => entries.map(idOf)));
  const kept = earlier.flatMap((keyframe) => {
    const entries = keyframe.entries.filter((entry) => !taken.has(idOf(entry)));
    return entries.length || keyframe.actions.length || !keyframe.entries.length
      ? { ...keyframe, entries }
      : [];
  });
  return [...kept, ...later];
}

/** Reads a timeline and its blocks. The element's own section comes first, and the selectors in their order. */
export function readSections(timeline: unknown, reading: Reading): Section[] {
  const { vocabulary, complain } = reading;
  const sections = new Map<string | undefined, Section>([
    [undefined, { selector: undefined, keyframes: [] }],
  ]);

  /** The timeline and the blocks that are being read, from the outside in. */
  const open = new Set<unknown>();

  /** A block that does not apply now is read all the same, so that its mistakes show on every screen. */
  function visit(
    written: WrittenTimeline,
    around: Omit<KeyframeBlock, 'keyframes'>,
    selector: string | undefined,
    applies: boolean,
  ): void {
    const layer: KeyframeBlock = { path: around.path, keyframes: [], ease: written.ease ?? around.ease };
    const settings: Partial<Section> = {};
    const blocks: string[] = [];
    for (const name of Object.keys(written)) {
      if (name === 'ease') continue;
      const isSetting = !!selector && (name === 'stagger' || name === 'anchor');
      const isBlock = name.startsWith('&') || name.startsWith(MEDIA);
      if (!(isSetting || isBlock) || parseKey(name, vocabulary.formulas))
        layer.keyframes.push([name, written[name]]);
      else if (isBlock) blocks.push(name);
      else if (isSetting && written[name] !== undefined) settings[name] = written[name];
    }

    const keyframes = parseBlock(layer, vocabulary, complain);
    if (applies) {
      const before = sections.get(selector);
      sections.set(selector, {
        ...before,
        ...settings,
        selector,
        keyframes: overlay(before?.keyframes ?? [], keyframes),
      });
    }
    open.add(written);
    for (const name of blocks) visitBlock(name, written[name], layer, selector, applies);
    open.delete(written);
  }

  function visitBlock(
    name: string,
    block: unknown,
    around: KeyframeBlock,
    selector: string | undefined,
    applies: boolean,
  ): void {
    const label = nameIn(around.path, name);
    const inside = { path: [...around.path, name], ease: around.ease };
    if (!isTimeline(block, label, complain)) return;
    if (open.has(block)) return complain(label, 'a block cannot hold itself.');
    if (inside.path.length > MOST_BLOCKS) return complain(label, `blocks go at most ${MOST_BLOCKS} deep.`);
    if (name.startsWith('&')) {
      if (selector)
        return complain(label, 'a selector cannot be inside another, or in the timeline of a text.');
      return visit(block, inside, name, applies);
    }
    const query = name.slice(MEDIA.length).trim();
    if (!query) return complain(label, 'names no query. Write "@media (min-width: 800px)".');
    visit(block, inside, selector, applies && reading.matches(query));
  }

  if (isTimeline(timeline, 'timeline', complain))
    visit(timeline, { path: [], ease: undefined }, reading.selector, true);
  return [...sections.values()];
}
