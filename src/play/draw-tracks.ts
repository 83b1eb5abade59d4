import { appendTransform, spell, writeValue } from '../../animators/shared/paint.js';
import { isTransformPart } from '../keyframes/property.js';
import { sample } from '../keyframes/track.js';
import type { Sample } from '../keyframes/values.js';
import type { Run, Surface } from './surface.js';
import type { TargetTracks } from './tracks.js';

/** Rounds to the nearest `1 / steps`. In text only a leading number is rounded: the others may be an alpha. */
function round(value: Sample, steps: number): Sample {
  if (typeof value === 'number') return Math.round(value * steps) / steps;
  return value.replace(/^-?[\d.]+/, (digits) => `${round(+digits, steps)}`);
}

function writeTransform({ style, parts }: Surface): void {
  let list = '';
  for (const { property, value } of parts) {
    if (value !== undefined) list = appendTransform(list, spell(property, value));
  }
  style!.transform = list;
}

/** Draws the tracks that `owner` holds: movement at `movementTime`, and all else at `time`. */
export function drawTracks(
  { surface, tracks }: TargetTracks,
  time: number,
  movementTime: number,
  owner?: Run,
  roundingSteps?: number,
): void {
  const { target, style } = surface;
  let hasTransform = false;
  for (const track of tracks) {
    const { channel, stops, delay, duration, end } = track;
    if (channel.owner !== owner) continue;
    const at = track.moves ? movementTime : time;
    track.unchanged &&= at <= delay && at < end;
    if (track.unchanged) continue;

    let value = sample(stops, at < end ? (at - delay) / duration : Infinity, channel);
    if (roundingSteps) value = round(value, roundingSteps);
    const { property, name } = channel;
    if (!property) target[name] = value;
    else if (!isTransformPart(property)) writeValue(target, style!, property, value);
    else {
      channel.value = value;
      hasTransform = true;
    }
  }
  if (hasTransform) writeTransform(surface);
}
