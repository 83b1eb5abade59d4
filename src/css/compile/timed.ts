import { trim } from '../../keyframes/values.js';
import {
  ADD,
  easingTo,
  inGroups,
  joinsOwn,
  pointOf,
  type Animation,
  type TrackGroup,
  type Timing,
} from './animations.js';
import { gated } from './timeline-probes.js';
import { displacementOf } from './displacement.js';
import { byProperty, valueAtKey, type Key, type Track } from './tracks.js';

/** How far into the time a key lies, from 0 to 1. */
export type ShareOf = (key: Key) => number;

/** Whether its last value does nothing. */
export const endsAtRest = (track: Track): boolean =>
  !displacementOf(track.property, pointOf(track, -1).value);

function keyframesOf(group: TrackGroup, shareOf: ShareOf, isAppended: boolean, isGated: boolean): string {
  const [leader] = group;
  const last = leader.points.length - 1;
  const frames = leader.points.map((point, index) => {
    const shares = last ? [index ? [] : 0, shareOf(point), index < last ? [] : 1].flat() : [0, 1];
    const offsets = [...new Set(shares)].map((share) => `${trim(share * 100)}%`);
    const value = valueAtKey(group, index);
    const easing = index < last ? easingTo(group, index + 1, true) : '';
    return `${offsets.join()}{${leader.property.css}:${isGated ? gated(leader, value) : value}${isAppended ? ADD : ''}${easing}}`;
  });
  return frames.join('');
}

/** The animations that play these tracks by the clock. All last equally long, so they also go back together. */
export const timed = (tracks: Track[], shareOf: ShareOf, timing: Timing): Animation[] =>
  byProperty(tracks).flatMap(([css, own]) =>
    inGroups(own).map((group, index) => ({
      css,
      keyframes: keyframesOf(group, shareOf, index > 0, !!timing.trigger),
      fill: 'both',
      addedFill: !index && joinsOwn(own) ? 'both' : undefined,
      endsAtRest: own.every(endsAtRest),
      ...timing,
    })),
  );
