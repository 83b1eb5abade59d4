import { linear } from '../../src/keyframes/curves.js';
import { tokenize, type Token } from '../../src/keyframes/tokens.js';
import { sample } from '../../src/keyframes/track.js';
import { clamp } from '../../src/keyframes/values.js';
import type { ElementTrack } from '../shared/element-tracks.js';
import { appendTransform, spell } from '../shared/paint.js';

/** A position, the CSS value there, and that value's tokens. */
export type NativeFrame = [position: number, text: string, tokens: Token[]];

const MAX_FRAMES = 600;

/**
 * The shortest stretch traced, in px. A jump goes in the middle of one, clear of both ends,
 * because Chromium places a scroll timeline only to within 1/16 px.
 */
const FINEST = 1 / 4;

/** How far a number may be off. Angles and scales are magnified by the element's size, so they get little. */
const tolerance = (css: string, unit: string): number =>
  css === 'opacity' ? 0.002 : unit === 'px' ? 0.1 : unit === 'deg' || unit === '%' ? 0.01 : 0.0002;

/**
 * Traces what script draws for one CSS property as frames between which a straight line is close enough.
 * Because the script's own output is traced, any keys and any eases agree. Undefined when it takes too many.
 */
export function nativeFrames(css: string, tracks: ElementTrack[]): NativeFrame[] | undefined {
  const frameAt = (position: number): NativeFrame => {
    const text = tracks.reduce((list, track) => {
      const value = sample(track.stops, position, track);
      // The browser clamps opacity in each keyframe, before it interpolates.
      const drawn = css === 'opacity' && typeof value === 'number' ? clamp(value, 0, 1) : value;
      return appendTransform(list, spell(track.property, drawn));
    }, '');
    return [position, text, tokenize(text)];
  };

  const isStraight = ([start, , a]: NativeFrame, [end, , b]: NativeFrame, t: number): boolean => {
    const actual = frameAt(start + (end - start) * t)[2];
    return (
      a.length === b.length &&
      actual.length === a.length &&
      actual.every(({ text, number, unit }, index) => {
        const from = a[index]!;
        const to = b[index]!;
        return (
          (text === from.text && text === to.text) ||
          ((from.unit === unit || !from.number) &&
            (to.unit === unit || !to.number) &&
            Math.abs(from.number + (to.number - from.number) * t - number) < tolerance(css, unit))
        );
      })
    );
  };

  const stops = tracks.flatMap((track) => track.stops);
  const [first, ...keys] = [...new Set(stops.map((stop) => stop.position))].sort((a, b) => a - b);
  if (!keys.length) return;
  // Probes could all miss the ripples of a curve, so a curved segment is always cut into pieces.
  const cuts = stops.every(({ ease, value }) => ease === linear && typeof value !== 'object') ? 0 : 3;
  const frames = [frameAt(first!)];

  const traceTo = (end: NativeFrame, cutsLeft: number): void => {
    const start = frames.at(-1)!;
    const width = end[0] - start[0];
    if (frames.length > MAX_FRAMES) return;
    const middle = start[0] + width / 2;
    // Scroll positions are mostly whole pixels, so a frame on one makes the value there exact.
    const pixel = Math.round(middle);
    const holdsPixel = start[0] < pixel && pixel < end[0];
    if (
      (cutsLeft <= 0 || width <= FINEST) &&
      [0.01, 0.3, 0.5, 0.7, 0.99].every((t) => isStraight(start, end, t))
    ) {
      frames.push(end);
    } else if (width <= FINEST && !holdsPixel) {
      frames.push([middle, start[1], start[2]], [middle, end[1], end[2]], end);
    } else {
      traceTo(frameAt(holdsPixel ? pixel : middle), cutsLeft - 1);
      traceTo(end, cutsLeft - 1);
    }
  };
  for (const key of keys) traceTo(frameAt(key), cuts);
  // Where several stops share the last position, the value that holds afterwards is the last of them.
  const after = frameAt(keys.at(-1)! + 1);
  if (after[1] !== frames.at(-1)![1]) traceTo(after, 0);

  // Browsers blend matrices and perspectives by other rules than number by number.
  if (frames.length <= MAX_FRAMES && !frames.some(([, text]) => /matrix|rotate3d/.test(text))) {
    if (new Set(frames.map(([, text]) => /perspective\([^)]*/.exec(text)?.[0])).size < 2) return frames;
  }
}
