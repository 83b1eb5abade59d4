import type { Property } from '../keyframes/property.js';
import type { Stop } from '../keyframes/track.js';
import type { Sample } from '../keyframes/values.js';
import { read } from './read.js';
import { areSameStops, resolveTrack } from './resolve-track.js';
import { isTransformChannel, type Run } from './surface.js';
import type { Track } from './tracks.js';

/** Where a time lies: before a track (-1), within it (0) or after it (1). */
type Side = -1 | 0 | 1;

/**
 * Decides when an animation takes its properties from others. It claims each to show a start value at once,
 * again when the track begins to move, and after a pause. Only a newer animation that has not ended keeps one.
 */
export interface Claims {
  /** For a track of a new run. */
  add(track: Track): void;
  /** For a track that is being paused: what it owns now, it claims back when it is next drawn. */
  renew(track: Track): void;
  /** Makes the claims that are due when the tracks are at `time`. */
  update(time: number): void;
}

export function createClaims(run: Run): Claims {
  /** The tracks that have a claim to come, with the side from which they were first drawn. */
  const pending = new Map<Track, Side | undefined>();
  const latestStops = new Map<Property | undefined, Stop[]>();

  /** Targets that move alike share their stops, so that those are parsed once and stay in the processor's cache. */
  function shareStops(track: Track): void {
    const { property } = track.channel;
    const latest = latestStops.get(property);
    if (latest && areSameStops(latest, track.stops)) track.stops = latest;
    latestStops.set(property, track.stops);
  }

  function claim(track: Track): void {
    const { channel } = track;
    // Reading is also what keeps the rest of the transform.
    let value: Sample | undefined = isTransformChannel(channel) ? read(channel) : undefined;
    if (!track.resolved) {
      resolveTrack(track, () => (value ??= read(channel)));
      shareStops(track);
    }
    const runs: (Run | undefined)[] = [...channel.surface.runs];
    if (runs.indexOf(channel.owner) <= runs.indexOf(run)) channel.owner = run;
  }

  return {
    add(track) {
      pending.set(track, undefined);
    },
    renew(track) {
      if (track.channel.owner === run && !pending.has(track)) pending.set(track, 0);
    },
    update(time) {
      pending.forEach((firstSide, track) => {
        const side = time < track.delay ? -1 : time > track.end ? 1 : 0;
        const hasMoved = !side || side !== (firstSide ?? side);
        if (firstSide === undefined) {
          pending.set(track, side);
          // With no start value there is nothing to show during the delay.
          if (side >= 0 || !track.stops[0]?.position) claim(track);
        } else if (hasMoved && track.channel.owner !== run) claim(track);
        if (hasMoved && run.active) pending.delete(track);
      });
    },
  };
}
