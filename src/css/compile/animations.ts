import type { Sample } from '../../keyframes/values.js';
import { easingOf, toleranceFor } from './easing.js';
import { nearestBezier } from './nearest-bezier.js';
import type { Point, Track } from './tracks.js';

type Fill = 'none' | 'backwards' | 'forwards' | 'both';

/** When a CSS animation runs: for a `duration`, perhaps from a `trigger` on, or along a `timeline` within a `range`. */
export interface Timing {
  duration?: string;
  delay?: string;
  trigger?: string;
  timeline?: string;
  range?: string;
}

/** One member of an element's `animation` list. */
export interface Animation extends Timing {
  /** The CSS property that it draws. */
  css?: string;
  /** The body of its `@keyframes` rule. Markers, probes and sentinels draw nothing, and have none. */
  keyframes?: string;
  /** Set for those that script finds by name. The others are named by a hash of their keyframes. */
  name?: string;
  fill: Fill;
  /**
   * Until script has seen that the element has no transform of its own, ours is added to it, with this fill.
   * That keeps a centred element centred, but browsers draw it on the main thread.
   */
  addedFill?: Fill;
  /** For a timed one: whether its last value does nothing. */
  endsAtRest?: boolean;
  /** For a sentinel: the property that may be released while it runs. */
  guards?: string;
  isTimelineProbe?: boolean;
}

/** Tracks of one CSS property that have the same keys and eases. */
export type TrackGroup = [Track, ...Track[]];

export const ADD = ';animation-composition:add';

/** Shorthands leave the rest of the element's own transform alone, and `transform` itself replaces it. */
export const joinsOwn = (tracks: Track[]): boolean => tracks.every(({ property }) => property.call);

export const pointOf = ({ points }: Track, index: number): Point => points.at(index)!;

/** Neighbours in the transform list that have the same keys and eases can share their keyframes. */
export function inGroups(tracks: Track[]): TrackGroup[] {
  const rhythm = ({ points }: Track): string =>
    JSON.stringify(points.map(({ sum, ease }, index) => [sum, index && ease]));
  const groups: TrackGroup[] = [];
  for (const track of tracks) {
    const group = groups.at(-1);
    if (group && rhythm(group[0]) === rhythm(track)) group.push(track);
    else groups.push([track]);
  }
  return groups;
}

/** The declaration that eases a group towards its key at `index`. In a keyframe, no class can override it. */
export function easingTo(group: TrackGroup, index: number, isTimed: boolean = false): string {
  const ends = (track: Track): [Sample, Sample] => [
    pointOf(track, index - 1).value,
    pointOf(track, index).value,
  ];
  const tolerance = Math.min(...group.map((track) => toleranceFor(track.property, ...ends(track))));
  const { ease } = pointOf(group[0], index);
  const easing = easingOf(ease, tolerance);
  // Safari before 17.2 drops `linear()`. Any browser that has scroll timelines has that too.
  const easings = isTimed && easing.startsWith('linear(') ? [nearestBezier(ease), easing] : [easing];
  return easings.map((each) => `;animation-timing-function:${each}`).join('');
}
