/** A range of scroll positions. */
export interface Range {
  start: number;
  end: number;
}

/** Where the keys of a timeline lie. `start` is the lowest and `end` the highest. */
export interface Keys extends Range {
  /** One for each keyframe of the plan; NaN where the key is left out. */
  positions: number[];
}

/** Just past a key, and too little to see. */
export const EPSILON = 0.001;

export function toKeys(positions: number[]): Keys {
  let start = Infinity;
  let end = -Infinity;
  // NaN fails both tests.
  for (const position of positions) {
    if (position < start) start = position;
    if (position > end) end = position;
  }
  return { positions, start, end };
}

/** The position that has the same place among the keys after they have moved. */
export function mapPosition(position: number, from: Range, to: Range): number {
  if (position <= from.start) return to.start;
  if (position > from.end) return to.end + EPSILON;
  return to.start + ((position - from.start) / (from.end - from.start)) * (to.end - to.start);
}

/** Batched work, such as starting native animations or releasing styles, is done once per chunk of this many px. */
export const CHUNK = 200;

export const chunkAt = (position: number): number => Math.round(position / CHUNK);

/** How far from its range, in px, a timeline is looked at in each chunk. */
export const NEAR = 400;
