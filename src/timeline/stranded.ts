import { unique } from '../keyframes/values.js';
import { hides } from './hides.js';
import type { Entry, ParsedKeyframe } from './parse.js';

/**
 * A key at NaN is left out, as one on a missing `#id` is. If what remains of a property then hides the element for good,
 * that property is left out too, and with it the others that have lost their way, such as the `y` of a fade.
 */
export function withoutStranded(keyframes: ParsedKeyframe[], positions: number[]): ParsedKeyframe[] {
  if (!positions.some(isNaN)) return keyframes;
  const entriesOf = (isMissing: boolean): Entry[] =>
    keyframes.flatMap(({ entries }, index) => (isNaN(positions[index]!) === isMissing ? entries : []));
  const remaining = entriesOf(false);
  const restOfEach = unique(entriesOf(true).map(({ name }) => name))
    .map((name) => remaining.filter((entry) => entry.name === name))
    .filter((rest) => rest.length);
  if (!restOfEach.some((rest) => rest.every(hides))) return keyframes;

  const stranded = new Set(restOfEach.filter((rest) => rest.length === 1 || rest.every(hides)).flat());
  return keyframes.map((keyframe) => ({
    ...keyframe,
    entries: keyframe.entries.filter((entry) => !stranded.has(entry)),
  }));
}
