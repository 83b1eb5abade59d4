import { linear } from '../../src/keyframes/curves.js';
import { tokenize, type Token } from '../../src/keyframes/tokens.js';
import { sample } from '../../src/keyframes/track.js';
import { clamp, unique } from '../../src/keyframes/values.js';
import type { ElementTrack } from '../shared/element-tracks.js';
import { appendTransform, spell } from '../shared/paint.js';

/** What script draws at a position. */
export interface NativeKeyframe {
  position: number;
  style: Record<string, string>;
  /** The timing function on the way to the next. */
  easing?: string;
}

interface TracedKeyframe extends NativeKeyframe {
  /** The tokens of all its values, each with how far its number may be off. */
  tokens: (Token & { tolerance: number })[];
}

const MAX_FRAMES = 600;

/**
 * The shortest stretch traced, in px. A jump goes in the middle of one, clear of both ends,
 * because Chromium places a scroll timeline only to within 1/16 px.
 */
const FINEST = 1 / 4;

/** Angles and scales are magnified by the element's size, so they get little. */
export const toleranceOf = (css: string, unit: string): number =>
  css === 'opacity' ? 0.002 : unit === 'px' ? 0.1 : unit === 'deg' || unit === '%' ? 0.01 : 0.0002;

function drawnAt(tracks: ElementTrack[], position: number): TracedKeyframe {
  const style: TracedKeyframe['style'] = {};
  const tokens: TracedKeyframe['tokens'] = [];
  for (const track of tracks) {
    const { css } = track.property;
    const value = sample(track.stops, position, track);
    // The browser clamps opacity in each keyframe, before it interpolates.
    const text = spell(
      track.property,
      css === 'opacity' && typeof value === 'number' ? clamp(value, 0, 1) : value,
    );
    style[css] = appendTransform(style[css], text);
    for (const token of tokenize(text)) tokens.push({ ...token, tolerance: toleranceOf(css, token.unit) });
  }
  return { position, style, tokens };
}

/** Whether `actual` is what a straight line between two frames gives at `t`. */
function isOnLine(start: TracedKeyframe, end: TracedKeyframe, t: number, actual: TracedKeyframe): boolean {
  return (
    [start, end].every(({ tokens }) => tokens.length === actual.tokens.length) &&
    actual.tokens.every(({ text, number, unit, tolerance }, index) => {
      const from = start.tokens[index]!;
      const to = end.tokens[index]!;
      return (
        (text === from.text && text === to.text) ||
        ([from, to].every((token) => token.unit === unit || !token.number) &&
          Math.abs(from.number + (to.number - from.number) * t - number) < tolerance)
      );
    })
  );
}

/** Browsers blend matrices and changing perspectives by other rules than number by number. */
const blendsByNumber = (transforms: string): boolean =>
  !/matrix|rotate3d/.test(transforms) && new Set(transforms.match(/perspective\([^)]*/g)).size < 2;

/**
 * Traces what script draws for these tracks as frames between which a straight line is close enough.
 * Because the script's own output is traced, any keys and any eases agree. Undefined when it takes too many.
 */
export function nativeFrames(tracks: ElementTrack[]): NativeKeyframe[] | undefined {
  const frameAt = (position: number): TracedKeyframe => drawnAt(tracks, position);
  const stops = tracks.flatMap((track) => track.stops);
  const keys = unique(stops.map((stop) => stop.position)).sort((a, b) => a - b);
  if (keys.length < 2) return;
  // Probes could all miss the ripples of a curve, so a curved segment is always cut into pieces.
  const cuts = stops.every(({ ease, value }) => ease === linear && typeof value !== 'object') ? 0 : 3;
  let last = frameAt(keys.shift()!);
  const frames = [last];

  const traceTo = (end: TracedKeyframe, cutsLeft: number): void => {
    if (frames.length > MAX_FRAMES) return;
    const width = end.position - last.position;
    const middle = last.position + width / 2;
    // Scroll positions are mostly whole pixels, so a frame on one makes the value there exact.
    const pixel = Math.round(middle);
    const holdsPixel = last.position < pixel && pixel < end.position;
    if (
      (cutsLeft <= 0 || width <= FINEST) &&
      [0.01, 0.3, 0.5, 0.7, 0.99].every((t) => isOnLine(last, end, t, frameAt(last.position + width * t)))
    ) {
      frames.push(end);
    } else if (width <= FINEST && !holdsPixel) {
      frames.push({ ...last, position: middle }, { ...end, position: middle }, end);
    } else {
      traceTo(frameAt(holdsPixel ? pixel : middle), cutsLeft - 1);
      traceTo(end, cutsLeft - 1);
    }
    last = end;
  };
  for (const key of keys) traceTo(frameAt(key), cuts);
  // Where several stops share the last position, the value that holds afterwards is the last of them.
  const after = frameAt(last.position + 1);
  if (!isOnLine(last, last, 0, after)) traceTo(after, 0);

  // Elements with equal keyframes share one trace, so it must not depend on the element.
  if (frames.length > MAX_FRAMES || tracks.some((track) => track.isRelative)) return;
  if (blendsByNumber(frames.map(({ style }) => style.transform).join())) return frames;
}
