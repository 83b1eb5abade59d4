import { hides } from './hides.js';
import type { Entry, Frame } from './parse.js';

/**
 * A key at NaN is left out, as one on a missing `#id` is. If what remains of a property then hides the element for good,
 * that property is left out too, and with it the others that have lost their way, such as the `y` of a fade.
 */
export function withoutStranded(frames: Frame[], positions: number[]): Frame[] {
  if (!positions.some(isNaN)) return frames;
  const entriesOf = (isMissing: boolean): Entry[] =>
    frames.flatMap(({ entries }, index) => (isNaN(positions[index]!) === isMissing ? entries : []));
  const remaining = entriesOf(false);
  const restOfEach = [...new Set(entriesOf(true).map(({ name }) => name))]
    .map((name) => remaining.filter((entry) => entry.name === name))
    .filter((rest) => rest.length);
  if (!restOfEach.some((rest) => rest.every(hides))) return frames;

  const stranded = new Set(restOfEach.filter((rest) => rest.length === 1 || rest.every(hides)).flat());
  return frames.map((frame) => ({
    ...frame,
    entries: frame.entries.filter((entry) => !stranded.has(entry)),
  }));
}
