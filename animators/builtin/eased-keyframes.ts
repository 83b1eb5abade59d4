import { asCubicBezier, asLinearStops } from '../../src/keyframes/css-easing.js';
import { linear } from '../../src/keyframes/curves.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { nextStop, sample, type Stop } from '../../src/keyframes/track.js';
import { unique, type Value } from '../../src/keyframes/values.js';
import type { ElementTrack } from '../shared/element-tracks.js';
import { appendTransform, spell } from '../shared/paint.js';
import { toleranceOf, type NativeKeyframe } from './native-frames.js';
import { isWebKit } from './webkit.js';

// Most timelines need no tracing: one native keyframe for each key, with the ease as its timing function, draws the same.
// That costs little enough for each of a thousand elements to have values of its own.

const QUANTITY = /^-?[\d.]+(%|[a-z]+)$/;

/** Whether the browser blends a value with any other of its track as script does. */
function isPlain({ property: { css, call } }: ElementTrack, value: Value): boolean {
  // The browser clamps opacity in each keyframe, before it interpolates.
  if (css === 'opacity') return typeof value === 'number' && value >= 0 && value <= 1;
  if (typeof value === 'number') return !!call && call !== 'perspective';
  return typeof value === 'string' && call.startsWith('translate') && QUANTITY.test(value);
}

function canEase(track: ElementTrack): boolean {
  const { stops } = track;
  const hasJump = stops.some(({ position }, index) => position === stops[index - 1]?.position);
  return !hasJump && stops.every(({ value }) => isPlain(track, value));
}

/** WebKit draws an animation that has `linear()` on the main thread, and older browsers lack it. */
const takesLinearStops = (): boolean =>
  CSS.supports('animation-timing-function', 'linear(0,1)') && !isWebKit();

function findEasing(ease: EaseFunction, tolerance: number): string | undefined {
  const cubic = asCubicBezier(ease);
  if (cubic || !takesLinearStops()) return cubic;
  // Only tracing can put a jump on the right pixel.
  const traced = asLinearStops(ease, tolerance);
  return traced?.hasJump ? undefined : traced?.easing;
}

const easings = new WeakMap<EaseFunction, Map<number, string | undefined>>();

/** `tolerance` is how far eased progress may be off. It is rounded down to a power of 2, so that many share a result. */
function easingOf(ease: EaseFunction, tolerance: number): string | undefined {
  const rounded = 2 ** Math.floor(Math.log2(tolerance));
  const known = easings.get(ease) ?? new Map<number, string | undefined>();
  easings.set(ease, known);
  if (!known.has(rounded)) known.set(rounded, findEasing(ease, rounded));
  return known.get(rounded);
}

/** The two stops of a track between which its value changes. */
interface Segment {
  track: ElementTrack;
  from: Stop;
  to: Stop;
}

function segmentsEndingAt(tracks: ElementTrack[], position: number): Segment[] {
  return tracks.flatMap((track) => {
    const index = nextStop(track.stops, position);
    const [from, to] = [track.stops[index - 1], track.stops[index]];
    return from && to && from.value !== to.value ? { track, from, to } : [];
  });
}

/** The most that eased progress may be off, however short the way. Values in other units than px always get the least. */
const [LOOSEST, TIGHTEST] = [0.002, 0.00004];

function toleranceIn({ track: { property }, from, to }: Segment): number {
  const way = Math.abs((to.value as number) - (from.value as number));
  return Math.max(toleranceOf(property.css, property.unit) / way || 0, TIGHTEST);
}

/** The one timing function that takes all tracks from a key to the next, if there is one. */
function easingBetween(tracks: ElementTrack[], start: number, end: number): string | undefined {
  const segments = segmentsEndingAt(tracks, end);
  if (segments.every(({ to }) => to.ease === linear)) return 'linear';
  const { ease } = segments[0]!.to;
  if (segments.every(({ from, to }) => from.position === start && to.position === end && to.ease === ease))
    return easingOf(ease, Math.min(LOOSEST, ...segments.map(toleranceIn)));
}

function styleAt(tracks: ElementTrack[], position: number): NativeKeyframe['style'] {
  const style: NativeKeyframe['style'] = {};
  for (const track of tracks) {
    const { css } = track.property;
    style[css] = appendTransform(style[css], spell(track.property, sample(track.stops, position, track)));
  }
  return style;
}

/** Undefined where the tracks have to be traced. */
export function easedKeyframes(tracks: ElementTrack[]): NativeKeyframe[] | undefined {
  const keys = unique(tracks.flatMap(({ stops }) => stops.map(({ position }) => position))).sort(
    (a, b) => a - b,
  );
  if (keys.length < 2 || !tracks.every(canEase)) return;
  const easings = keys.slice(1).map((end, index) => easingBetween(tracks, keys[index]!, end));
  if (easings.includes(undefined)) return;
  return keys.map((position, index) => ({
    position,
    style: styleAt(tracks, position),
    easing: easings[index],
  }));
}
