import { clamp } from '../../keyframes/values.js';
import type { Keys } from './keys.js';
import type { Progress } from './progress.js';
import type { Frame } from '../../timeline/parse.js';

/** A key with actions that the drawn position has gone over. */
export interface Crossing {
  way: 'down' | 'up';
  position: number;
  frame: Frame;
}

/** The keys that were crossed since the last call. Most frames cross none, and get undefined. */
export function takeCrossings(progress: Progress, keys: Keys, frames: Frame[]): Crossing[] | undefined {
  let crossings: Crossing[] | undefined;
  frames.forEach((frame, index) => {
    if (!frame.actions.length) return;
    const position = keys.positions[index] ?? NaN;
    const isPassed = progress.position > position;
    const passed = (progress.passed ??= {});
    if (isPassed === !!passed[frame.key]) return;
    passed[frame.key] = isPassed;
    (crossings ??= []).push({ way: isPassed ? 'down' : 'up', position: position || 0, frame });
  });
  return crossings;
}

/** Brings the ratio up to date. Returns 1 if it rose, -1 if it fell, and else 0. */
export function takeRatio(progress: Progress, { start, end }: Keys): number {
  const { position, ratio: before } = progress;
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
