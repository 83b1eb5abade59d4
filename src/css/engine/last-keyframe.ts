import { read, type Drawing } from '../compile/read.js';
import { tracksOf } from '../compile/tracks.js';

/** A timeline that holds what this one ends on. */
export function lastKeyframe(drawing: Drawing): object | undefined {
  const source = read(drawing);
  if (!source || source.obstacle) return;
  const tracks = tracksOf(source.frames, { isPinned: false, own: '', proxy: undefined, range: source.range });
  return { 0: Object.fromEntries(tracks.map(({ property, points }) => [property.id, points.at(-1)?.value])) };
}
