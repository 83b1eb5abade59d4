import type { Scene, Range } from '../seam.js';

/** The stretch of scrolling that the graph shows, with the distance between its labels. */
export interface View extends Range {
  tick: number;
}

/** A lane of fewer px than this has fewer labels on its scale. */
const NARROW = 420;

export function keysOf({ sections, triggers }: Scene): Range | undefined {
  const positions = sections.flatMap(({ keyframes }) => keyframes.map(({ position }) => position));
  const found = [...positions, ...triggers].filter(isFinite).sort((a, b) => a - b);
  return found.length ? { start: found[0]!, end: found.at(-1)! } : undefined;
}

/** All keys, with room to drag them outwards. It ends on round numbers, so small edits leave it as it is. */
export function viewOf(scene: Scene, laneWidth: number): View {
  const { start, end } = keysOf(scene) ?? { start: 0, end: scene.scroll.length };
  const room = Math.max((end - start) * 0.1, 50);
  const rough = (end - start + 2 * room) / (laneWidth && laneWidth < NARROW ? 5 : 8);
  const power = 10 ** Math.floor(Math.log10(rough));
  const tick = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const half = tick / 2;
  return {
    start: Math.floor((start - room) / half) * half,
    end: Math.ceil((end + room) / half) * half,
    tick,
  };
}

export const shareIn = ({ start, end }: Range, position: number): number =>
  (position - start) / (end - start || 1);

export const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;

export function ticksOf({ start, end, tick }: View): number[] {
  const first = Math.floor(start / tick) + 1;
  return Array.from({ length: Math.ceil(end / tick) - first }, (_, index) => (first + index) * tick);
}
