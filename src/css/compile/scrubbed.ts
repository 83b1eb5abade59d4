import { spell } from '../../../animators/shared/paint.js';
import type { Sample } from '../../keyframes/values.js';
import { ADD, easingTo, inGroups, joinsOwn, pointOf, type Animation, type TrackGroup } from './animations.js';
import { gated } from './timeline-probes.js';
import { NeedsEngine } from './needs-engine.js';
import { sentinelsOf } from './sentinels.js';
import type { Timer } from './timing.js';
import { byProperty, cssValue, valueAtKey, type Track } from './tracks.js';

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
 * With `isAppended` they are added to the transform so far, so each holds only its own step.
 */
function segments(group: TrackGroup, timer: Timer, isAppended: boolean, isJoined: boolean): Animation[] {
  const [leader] = group;
  const { css } = leader.property;
  const frame = (value: string, more: string = ''): string =>
    `{${css}:${gated(leader, value)}${isAppended ? ADD : ''}${more}}`;
  const last = leader.points.length - 1;
  if (!last) {
    const keyframes = `from,to${frame(valueAtKey(group, 0))}`;
    return [{ css, keyframes, fill: 'both', addedFill: isJoined ? 'both' : undefined }];
  }

  return leader.points.slice(1).map((point, before) => {
    const valueAt = (end: 0 | 1): string =>
      isAppended && before
        ? cssValue(group, (track) => furtherStep(track, before + 1)[end])
        : valueAtKey(group, before + end);
    const fill = before ? 'forwards' : 'both';
    // With `animation-composition: add` a segment does not replace earlier ones, so each has to stop where the next
    // starts.
    const fillAlone = before + 1 === last ? fill : before ? 'none' : 'backwards';
    return {
      css,
      keyframes: `from${frame(valueAt(0), easingTo(group, before + 1))}to${frame(valueAt(1))}`,
      fill,
      addedFill: isJoined ? fillAlone : undefined,
      ...timer(pointOf(leader, before), point),
    };
  });
}

/**
 * The animations that draw these tracks as the page scrolls, and the sentinels that tell script when to release them.
 */
export const scrubbed = (tracks: Track[], timer: Timer): Animation[] =>
  byProperty(tracks).flatMap(([css, own]) => [
    ...inGroups(own).flatMap((group, index) => segments(group, timer, index > 0, !index && joinsOwn(own))),
    ...sentinelsOf(css, own, timer),
  ]);
