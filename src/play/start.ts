import { valueAt, type Stop } from '../keyframes/track.js';
import { isCurve, type Sample } from '../keyframes/values.js';
import { read, relative } from './read.js';
import { isPart, type Run, type Surface } from './surface.js';
import type { Track } from './tracks.js';

/** An end value that stands for the target's own. In a scroll timeline it is the variable that it looks like. */
const OWN = /^var\(--spark-own\b/;

/** Fills in what a track needs from its target, the first time, and takes its property from older animations. */
export function start(surface: Surface, track: Track, run: Run, latest: Map<unknown, Stop[]>): void {
  const { channel, stops } = track;
  const first = stops[0]!;
  const last = stops.at(-1)!;
  // Reading is also what keeps the rest of the transform.
  let now = isPart(channel) ? read(surface, channel) : undefined;
  const current = (): Sample => (now ??= read(surface, channel));

  if (!track.resolved) {
    track.resolved = true;
    const returns = !last.position || OWN.test(last.value as string);
    // An unfinished `from` has left a value half-way, which a second one must not take for the target's own.
    const home = (channel.home = returns ? (channel.home ?? current()) : undefined);
    if (last.position && returns) last.value = home!;
    else if (returns) stops.push({ position: 1, value: home!, ease: last.ease });
    track.untouched = first.position > 0 && !isCurve(first.value);
    if (track.untouched) stops.unshift({ position: 0, value: current(), ease: first.ease });
    stops.forEach((stop, index) => {
      stop.value = relative(
        stop.value,
        () => (index ? valueAt(stops, index - 1) : (home ?? current())),
        channel,
      );
    });
    // Targets that move alike share their stops, so that those are parsed once and stay in the processor's cache.
    const twin = latest.get(channel.style);
    if (
      twin?.length === stops.length &&
      twin.every(
        ({ position, value, ease }, index) =>
          position === stops[index]!.position && value === stops[index]!.value && ease === stops[index]!.ease,
      )
    )
      track.stops = twin;
    latest.set(channel.style, track.stops);
  }
  const runs = [...surface.runs];
  if (runs.indexOf(channel.owner!) <= runs.indexOf(run)) channel.owner = run;
}
