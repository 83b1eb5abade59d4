import { valueAt, type Stop } from '../keyframes/track.js';
import { isCurve, type Sample } from '../keyframes/values.js';
import type { Track } from './tracks.js';
import { resolveRelative } from './units.js';

/** An end value that stands for the target's own. In a scroll timeline it is the variable that it looks like. */
const OWN_VALUE = /^var\(--spark-own\b/;

/** A track with only a start, or one that ends on `OWN_VALUE`, goes back to the value that the target had. */
function resolveEnd({ channel, stops }: Track, current: () => Sample): void {
  const last = stops.at(-1)!;
  const goesBack = !last.position || OWN_VALUE.test(`${last.value}`);
  // An unfinished `from` has left a value half-way, which a second one must not take for the target's own.
  const original = goesBack ? (channel.original ?? current()) : undefined;
  channel.original = original;
  if (original === undefined) return;
  if (last.position) last.value = original;
  else stops.push({ ...last, position: 1, value: original });
}

/** Fills in a missing start or end, and relative values. `current` reads the target, so it is called only on need. */
export function resolveTrack(track: Track, current: () => Sample): void {
  const { channel, stops } = track;
  const { position, value, ease } = stops[0]!;
  resolveEnd(track, current);
  track.unchanged = position > 0 && !isCurve(value);
  if (track.unchanged) stops.unshift({ position: 0, value: current(), ease });
  stops.forEach((stop, index) => {
    const readBase = (): Sample => (index ? valueAt(stops, index - 1) : (channel.original ?? current()));
    stop.value = resolveRelative(stop.value, readBase, channel);
  });
  track.resolved = true;
}

export const areSameStops = (stops: Stop[], others: Stop[]): boolean =>
  stops.length === others.length &&
  stops.every(({ position, value, ease }, index) => {
    const other = others[index]!;
    return position === other.position && value === other.value && ease === other.ease;
  });
