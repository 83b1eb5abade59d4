import { canPaint } from '../../animators/shared/paint.js';
import type { EaseFunction } from '../keyframes/ease-names.js';
import { addStop, type Stop } from '../keyframes/track.js';
import { isMovement } from '../keyframes/traits.js';
import { isCurve, numeric, type Value } from '../keyframes/values.js';
import type { Report } from './report.js';
import { channelOf, type Channel, type Surface } from './surface.js';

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
  /** Whether the target still has the start that was read from it. Writing that back would only force a layout. */
  unchanged?: boolean;
}

/** What an animation or an actor draws on one target. */
export interface TargetTracks {
  surface: Surface;
  tracks: Track[];
}

/** Marks the stop that was added as the start of a curve. The ease of a first stop is never called. */
const CURVE_START: EaseFunction = (t) => t;

/** Whether the channel can take the value. If not, that is reported. */
function checkValue(
  { surface, property }: Channel,
  name: string,
  value: Value,
  report: Report,
): boolean | undefined {
  const plain = isCurve(value) ? 0 : typeof value === 'string' ? numeric(value.replace(/^[+-]=/, '')) : value;
  // Of an element's own properties only numeric ones are taken, so no text can become markup.
  const isElementMember = surface.style && !property;
  if (isElementMember ? !isFinite(surface.target[name] as number) : /^attr\.(on|srcdoc)/i.test(name)) {
    return report('property', name);
  }
  const isValid =
    (typeof plain === 'string' ? !isElementMember : Number.isFinite(plain)) &&
    (!property || canPaint(property, plain));
  return isValid || report(`value of ${name}`, value);
}

/** SVG attributes that move something: the glyphs of a `<text>`, and the pixels of a displacement map. */
const MOVING_ATTRIBUTES = ['attr.rotate', 'attr.scale'];

const moves = ({ property }: Channel): boolean =>
  !!property && (isMovement(property.id) || MOVING_ATTRIBUTES.includes(property.id));

/** Until it is given a timing, its positions are times. */
const createTrack = (channel: Channel): Track => ({
  channel,
  stops: [],
  delay: 0,
  duration: 1,
  end: Infinity,
  moves: moves(channel),
});

/**
 * Adds a stop to the track of its property, and returns that track. A bad value is reported and left out.
 * `previous` is the position of the preceding keyframe.
 */
export function addValue(
  { surface, tracks }: TargetTracks,
  name: string,
  stop: Stop,
  previous: number,
  report: Report,
): Track | undefined {
  const { position, value } = stop;
  const channel = channelOf(surface, name);
  if (!checkValue(channel, name, value, report)) return;

  let track = tracks.find((other) => other.channel === channel);
  if (!track) {
    track = createTrack(channel);
    tracks.push(track);
  }
  const { stops } = track;
  const [first] = stops;
  // A curve holds its own start, so it sets off from the preceding key, unless it is named again as its own end.
  if (!first && isCurve(value) && previous < position)
    stops.push({ position: previous, value, ease: CURVE_START });
  else if (stops.length === 2 && first?.ease === CURVE_START && first.value === value) stops.shift();
  track.stops = addStop(stops, stop);
  return track;
}
