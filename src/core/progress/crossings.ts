import { clamp } from '../../keyframes/values.js';
import { nameIn, type Frame } from '../../timeline/parse.js';
import type { Keys } from './keys.js';
import { withTail, type Passage, type Progress } from './progress.js';

/** A key with actions that the drawn position has gone over. */
export interface Crossing {
  way: 'down' | 'up';
  position: number;
  frame: Frame;
}

const nameOf = ({ path, key }: Frame): string => (path.length ? nameIn(path, key) : key);

/**
 * Gives each key with actions its passage. A new key takes over from one with the same actions that is no longer
 * written, since it is that key, rewritten.
 */
function notePassages(passages: Map<string, Passage>, frames: Frame[]): void {
  const acting = frames.filter(({ actions }) => actions.length);
  const names = new Set(acting.map(nameOf));
  const orphans = [...passages].filter(([name]) => !names.has(name));
  for (const frame of acting.filter((frame) => !passages.has(nameOf(frame)))) {
    const actions = frame.actions.join();
    const orphan = orphans.find(([name, passage]) => passage.actions === actions && passages.has(name));
    if (orphan) passages.delete(orphan[0]);
    passages.set(nameOf(frame), orphan?.[1] ?? { actions, isPassed: false });
  }
}

/** The keys that were crossed since the last call. Most frames cross none, and get undefined. */
export function takeCrossings(progress: Progress, keys: Keys, frames: Frame[]): Crossing[] | undefined {
  let crossings: Crossing[] | undefined;
  frames.forEach((frame, index) => {
    if (!frame.actions.length) return;
    const position = keys.positions[index] ?? NaN;
    const isPassed = progress.position > position;
    const passages = (progress.passages ??= new Map());
    if (!passages.has(nameOf(frame))) notePassages(passages, frames);
    const passage: Passage = passages.get(nameOf(frame));
    if (isPassed === passage.isPassed) return;
    passage.isPassed = isPassed;
    (crossings ??= []).push({ way: isPassed ? 'down' : 'up', position: position || 0, frame });
  });
  return crossings;
}

/** The crossings that a first scroll to the drawn position would make. */
export const crossingsSoFar = (progress: Progress, keys: Keys, frames: Frame[]): Crossing[] =>
  takeCrossings({ ...progress, passages: undefined }, keys, frames) ?? [];

/** Brings the ratio up to date. Returns 1 if it rose, -1 if it fell, and else 0. */
export function takeRatio(progress: Progress, keys: Keys): number {
  const { position, ratio: before } = progress;
  const { start, end } = withTail(keys, progress.tail);
  progress.ratio = position > end ? 1 : clamp((position - start) / (end - start) || 0, 0, 1);
  return Math.sign(progress.ratio - before);
}

/** The order in which scrolling met them. Where a frame has both ways, ups come first. */
export function inScrollOrder<Crossed extends Crossing>(crossings: Crossed[]): Crossed[] {
  crossings.sort((a, b) => a.position - b.position);
  return [
    ...crossings.filter(({ way }) => way === 'up').reverse(),
    ...crossings.filter(({ way }) => way !== 'up'),
  ];
}
