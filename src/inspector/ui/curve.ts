import { parseEase } from '../../keyframes/ease.js';
import { clamp, isUsable } from '../../keyframes/values.js';
import type { Entry } from '../../timeline/parse.js';
import type { PlacedFrame, Section } from '../seam.js';

/** One property's part of a keyframe. */
export interface Stop extends Entry {
  frame: PlacedFrame;
  /** Its height in its row, from 0 to 1. */
  level: number;
}

const SAMPLES = 40;

/** Numbers of one unit stand at their own heights. Any other value changes sides, so that its ease shows. */
function levelsOf(values: unknown[]): number[] {
  const parts = values.map((value) => /^(-?[\d.]+)([a-z%]*)$/.exec(String(value)));
  const numbers = parts.map((part) => Number(part?.[1]));
  const units = new Set(parts.filter((_, index) => numbers[index]).map((part) => part?.[2]));
  if (numbers.every(isUsable) && units.size <= 1) {
    const low = Math.min(...numbers);
    const height = Math.max(...numbers) - low;
    return numbers.map((number) => (height ? (number - low) / height : 0.5));
  }
  let level = 1;
  return values.map((value, index) => (index && value === values[index - 1] ? level : (level = 1 - level)));
}

export function stopsOf({ frames }: Section, name: string): Stop[] {
  const stops = frames
    .filter(({ position }) => isFinite(position))
    .sort((a, b) => a.position - b.position)
    .flatMap((frame) =>
      frame.entries.filter((entry) => entry.name === name).map((entry) => ({ ...entry, frame })),
    );
  const levels = levelsOf(stops.map(({ value }) => value));
  return stops.map((stop, index) => ({ ...stop, level: levels[index]! }));
}

/** A straight line stands in for an ease that only the animator knows, or that throws. */
function eased(ease: unknown, progress: number): number {
  try {
    const result = parseEase(ease)?.(progress) ?? progress;
    return isUsable(result) ? result : progress;
  } catch {
    return progress;
  }
}

/** How far down its row a level is drawn, as a share. Above and below is room for an ease to overshoot. */
export const depthOf = (level: number): number => 0.76 - 0.52 * clamp(level, -0.45, 1.45);

/** An SVG path through a box of 1 by 1. `xOf` places a scroll position in it. */
export function curveOf(stops: Stop[], xOf: (position: number) => number): string {
  const point = (x: number, level: number): string => `${x.toFixed(4)},${depthOf(level).toFixed(3)}`;
  const points = stops.flatMap(({ frame, level, ease }, index) => {
    const x = xOf(frame.position);
    const before = stops[index - 1];
    if (!before) return [point(Math.min(x, 0), level), point(x, level)];
    const from = xOf(before.frame.position);
    const count = ease === 'linear' ? 1 : SAMPLES;
    return Array.from({ length: count }, (_, sample) => {
      const progress = (sample + 1) / count;
      return point(
        from + (x - from) * progress,
        before.level + (level - before.level) * eased(ease, progress),
      );
    });
  });
  const last = stops.at(-1);
  return last ? `M${points.join('L')}L${point(Math.max(xOf(last.frame.position), 1), last.level)}` : '';
}
