import { clamp } from '../../keyframes/values.js';

// Keeps the labels of a lane inside it, and off each other. All lengths are in px on the screen.

export interface Label {
  /** Where it belongs. */
  x: number;
  width: number;
}

/** The widths of a character in the panel's monospace fonts, at the two sizes. */
export const CHARACTER = 7;
export const SMALL_CHARACTER = 6.1;

const GAP = 2;

/** Its left edge. */
export const leftOf = ({ x, width }: Label, lane: number): number =>
  clamp(x - width / 2, 0, Math.max(lane - width, 0));

function overlap(a: Label, b: Label, lane: number): boolean {
  const distance = leftOf(b, lane) - leftOf(a, lane);
  return distance < a.width + GAP && -distance < b.width + GAP;
}

/** For each label, the first line on which it has room. Those that come first get the first line. */
export function linesOf(labels: Label[], lane: number): number[] {
  const lines: Label[][] = [];
  return labels.map((label) => {
    const free = lines.findIndex((line) => !line.some((other) => overlap(label, other, lane)));
    const line = free < 0 ? lines.push([]) - 1 : free;
    lines[line]!.push(label);
    return line;
  });
}
