import { clamp } from '../../keyframes/values.js';
import { nameIn, type ParsedKeyframe } from '../../timeline/parse.js';
import type { Keys, Range } from './keys.js';
import type { KeyState, Progress } from './progress.js';

/** A key with actions that the drawn position has gone over. */
export interface Crossing {
  direction: 'down' | 'up';
  position: number;
  keyframe: ParsedKeyframe;
}

const nameOf = ({ path, key }: ParsedKeyframe): string => (path.length ? nameIn(path, key) : key);

/**
 * Gives each key with actions a `KeyState`. A new key inherits the state of a removed key with the same actions, so
 * that rewriting a key does not fire it again.
 */
function syncKeyStates(keyStates: Map<string, KeyState>, keyframes: ParsedKeyframe[]): void {
  const acting = keyframes.filter(({ actions }) => actions.length);
  const names = new Set(acting.map(nameOf));
  const orphans = [...keyStates].filter(([name]) => !names.has(name));
  for (const keyframe of acting.filter((keyframe) => !keyStates.has(nameOf(keyframe)))) {
    const actions = keyframe.actions.join();
    const orphan = orphans.find(([name, keyState]) => keyState.actions === actions && keyStates.has(name));
    if (orphan) keyStates.delete(orphan[0]);
    keyStates.set(nameOf(keyframe), orphan?.[1] ?? { actions, isPassed: false });
  }
}

/** The keys that were crossed since the last call. Most frames cross none, and get undefined. */
export function takeCrossings(
  progress: Progress,
  keys: Keys,
  keyframes: ParsedKeyframe[],
  isOnKey: boolean = false,
): Crossing[] | undefined {
  let crossings: Crossing[] | undefined;
  keyframes.forEach((keyframe, index) => {
    if (!keyframe.actions.length) return;
    const position = keys.positions[index] ?? NaN;
    const isPassed = isOnKey ? progress.position >= position : progress.position > position;
    const keyStates = (progress.keyStates ??= new Map());
    if (!keyStates.has(nameOf(keyframe))) syncKeyStates(keyStates, keyframes);
    const keyState: KeyState = keyStates.get(nameOf(keyframe));
    if (isPassed === keyState.isPassed) return;
    keyState.isPassed = isPassed;
    (crossings ??= []).push({ direction: isPassed ? 'down' : 'up', position: position || 0, keyframe });
  });
  return crossings;
}

/** Brings the ratio up to date. Returns 1 if it rose, -1 if it fell, and else 0. */
export function takeRatio(progress: Progress, { start, end }: Range): number {
  const { position, ratio: before } = progress;

  progress.ratio = position > end ? 1 : clamp((position - start) / (end - start) || 0, 0, 1);
  return Math.sign(progress.ratio - before);
}

/** The order in which scrolling met them. Where a frame has both ways, ups come first. */
export function inScrollOrder<Crossed extends Pick<Crossing, 'direction' | 'position'>>(
  crossings: Crossed[],
): Crossed[] {
  crossings.sort((a, b) => a.position - b.position);
  return [
    ...crossings.filter(({ direction }) => direction === 'up').reverse(),
    ...crossings.filter(({ direction }) => direction !== 'up'),
  ];
}
