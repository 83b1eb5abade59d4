import { spell } from '../../../animators/shared/paint.js';
import type { Sample } from '../../keyframes/values.js';
import { easingOf, toleranceFor } from './easing.js';
import { NeedsEngine } from './needs-engine.js';
import { sentinelsOf } from './sentinels.js';
import type { Timer, Timing } from './timing.js';
import { byProperty, cssValue, type Point, type Track } from './tracks.js';

/** One member of an element's `animation` list. */
export interface Animation extends Timing {
  /** The CSS property that it draws, or stands guard for. */
  css: string;
  /** The body of its `@keyframes` rule. A sentinel has none. */
  keyframes?: string;
  /** For a sentinel: when it says that the property is at rest, or that such a rest is over. */
  rest?: 'before' | 'before-over' | 'after' | 'played';
  easing?: string;
  fill: 'none' | 'backwards' | 'forwards' | 'both';
}

export const constant = (css: string, value: string): Animation => ({
  css,
  keyframes: `from,to{${css}:${value}}`,
  time: '0s',
  fill: 'both',
});

const pointOf = ({ points }: Track, index: number): Point => points.at(index)!;

/** Neighbours in the transform list that have the same keys and eases can share their keyframes. */
function inGroups(tracks: Track[]): [Track, ...Track[]][] {
  const rhythm = ({ points }: Track): string =>
    JSON.stringify(points.map(({ sum, ease }, index) => [sum, index && ease]));
  const groups: [Track, ...Track[]][] = [];
  for (const track of tracks) {
    const group = groups.at(-1);
    if (group && rhythm(group[0]) === rhythm(track)) group.push(track);
    else groups.push([track]);
  }
  return groups;
}

/** The start and the end of a transform function that takes a track on from the key before `index`. */
function furtherStep(track: Track, index: number): [Sample, Sample] {
  const { property } = track;
  const [from, to] = [pointOf(track, index - 1).value, pointOf(track, index).value];
  const areNumbers = typeof from === 'number' && typeof to === 'number';
  if (/^(translate|rotate)/.test(property.call)) {
    const bare = (value: Sample): string => spell({ ...property, call: '' }, value);
    return [0, areNumbers ? to - from : `calc(${bare(to)} - ${bare(from)})`];
  }
  if (property.call.startsWith('scale') && areNumbers && Math.abs(from) >= 0.01) return [1, to / from];
  throw new NeedsEngine(`"${property.id}" has other keys or eases than the rest of the transform`);
}

/**
 * One animation for each segment, since only a range takes `calc()`. Each covers those before it once it starts.
 * With `isAdded` they are appended to the transform so far, so each holds only its own step.
 */
function segments(css: string, group: [Track, ...Track[]], timer: Timer, isAdded: boolean): Animation[] {
  const [leader] = group;
  const frame = (valueOf: (track: Track) => Sample): string =>
    `{${css}:${cssValue(group, valueOf)}${isAdded ? ';animation-composition:add' : ''}}`;
  if (leader.points.length === 1) {
    return [
      { css, keyframes: `from,to${frame((track) => pointOf(track, 0).value)}`, time: '0s', fill: 'both' },
    ];
  }

  return leader.points.slice(1).map((point, before) => {
    const values = (track: Track): [Sample, Sample] => [
      pointOf(track, before).value,
      pointOf(track, before + 1).value,
    ];
    const ends = (track: Track): [Sample, Sample] =>
      isAdded && before ? furtherStep(track, before + 1) : values(track);
    const tolerance = Math.min(...group.map((track) => toleranceFor(track.property, ...values(track))));
    return {
      css,
      keyframes: `from${frame((track) => ends(track)[0])}to${frame((track) => ends(track)[1])}`,
      easing: easingOf(point.ease, tolerance),
      fill: before ? 'forwards' : 'both',
      ...timer(pointOf(leader, before), point),
    };
  });
}

/** The animations that draw these tracks, and those that tell script when it may let go. */
export const animationsOf = (tracks: Track[], timer: Timer): Animation[] =>
  byProperty(tracks).flatMap(([css, own]) => [
    ...inGroups(own).flatMap((group, index) => segments(css, group, timer, index > 0)),
    ...sentinelsOf(css, own, timer),
  ]);
