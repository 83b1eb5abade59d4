import { spell } from '../../animators/shared/paint.js';
import { linear } from '../keyframes/curves.js';
import type { EaseFunction } from '../keyframes/ease-names.js';
import { addStop, sample, type Stop } from '../keyframes/track.js';
import { isCurve, numeric, type Sample, type Value } from '../keyframes/values.js';
import type { Report } from './report.js';
import { channelOf, write, writeTransform, type Channel, type Run, type Surface } from './surface.js';

/** The stops of one channel. Position 0 is at time `delay`, and position 1 is `duration` later. */
export interface Track {
  channel: Channel;
  stops: Stop[];
  delay: number;
  duration: number;
  /** From this time on the last stop holds, whatever rounding would make of the position. */
  end: number;
  /** Whether reduced motion holds it still. */
  moves: boolean;
  /** Whether its start, end and relative values have been filled in. */
  resolved?: boolean;
  /** Whether the target still has the start that was read from it. Writing that back would only force the next read to lay out the page. */
  untouched: boolean;
}

/** Marks the stop that was added before a curve. The ease of a first stop is never called. */
const SETS_OFF: EaseFunction = (t) => t;

/** Checks a value, and adds it to the track of its property. `previous` is the position of the preceding key. */
export function addValue(
  surface: Surface,
  tracks: Track[],
  report: Report,
  name: string,
  value: Value,
  position: number,
  previous: number,
  ease: EaseFunction = linear,
): Track | undefined {
  const channel = channelOf(surface, name);
  const { style } = channel;
  const probe = isCurve(value) ? 0 : typeof value === 'string' ? numeric(value.replace(/^[+-]=/, '')) : value;
  // Of an element's own properties only numeric ones are taken, so no text can become markup.
  const isMember = surface.style && !style;
  if (isMember ? !isFinite(surface.target[name] as number) : /^attr\.(on|srcdoc)/i.test(name))
    return report('property', name);
  if (
    !(Number.isFinite(probe) || (typeof probe === 'string' && !isMember)) ||
    (style && !style.isAttribute && globalThis.CSS?.supports?.(style.css, spell(style, probe)) === false)
  ) {
    return report(`value of ${name}`, value);
  }

  let track = tracks.find((other) => other.channel === channel);
  if (!track) {
    const moves = /^(transform|translate|rotate|scale)$/.test(style?.css ?? '');
    tracks.push(
      (track = {
        channel,
        stops: [],
        delay: 0,
        duration: 1,
        end: Infinity,
        moves,
        resolved: false,
        untouched: false,
      }),
    );
  }
  const { stops } = track;
  // A curve holds its own start, so it sets off from the preceding key, unless it is named again as its own end.
  if (!stops.length && isCurve(value) && previous < position)
    stops.push({ position: previous, value, ease: SETS_OFF });
  else if (stops.length === 2 && stops[0]!.ease === SETS_OFF && stops[0]!.value === value) stops.shift();
  track.stops = addStop(stops, { position, value, ease });
  return track;
}

/** Draws the tracks that `owner` holds: movement at `moveTime`, and all else at `time`. */
export function drawTracks(
  surface: Surface,
  tracks: Track[],
  time: number,
  moveTime: number,
  owner?: Run,
  round?: (value: Sample) => Sample,
): void {
  let transformed;
  for (const track of tracks) {
    const { channel, stops, delay, duration, end } = track;
    const at = track.moves ? moveTime : time;
    if (channel.owner === owner && !(track.untouched &&= at <= delay && at < end)) {
      const value = sample(stops, at < end ? (at - delay) / duration : Infinity, channel);
      if (write(surface, channel, round ? round(value) : value)) transformed = true;
    }
  }
  if (transformed) writeTransform(surface);
}
