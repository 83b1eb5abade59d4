import { RELEASABLE } from '../browser/release.js';
import { sentinelName } from '../browser/names.js';
import type { Animation } from './animations.js';
import { displacementOf } from './displacement.js';
import { isAlwaysBefore } from './order.js';
import { difference, hasOnly } from './sum.js';
import { isBeforePage, type Timer } from './timing.js';
import { moved, type Point, type Track } from './tracks.js';

/** The length of a sentinel's range, in px. A much longer one would make its near end imprecise. */
const REACH = 100_000;

const isNeverAfter = (a: Point, b: Point): boolean =>
  hasOnly(difference(a.sum, b.sum)) || isAlwaysBefore(a, b);

/** The key beyond which all these tracks do nothing, if there is one that is outermost on any page. */
function restingKey(tracks: Track[], end: 0 | -1): Point | undefined {
  const ends = tracks.map((track) => ({ track, point: track.points.at(end) as Point }));
  if (ends.some(({ track, point }) => displacementOf(track.property, point.value))) return;
  const moving = ends.filter(({ track }) => track.points.length > 1);
  return moving.find(({ point }) =>
    moving.every((other) => (end ? isNeverAfter(other.point, point) : isNeverAfter(point, other.point))),
  )?.point;
}

/** Empty animations that run where a property does nothing. `browser/release.ts` listens for them. */
export function sentinelsOf(css: string, tracks: Track[], timer: Timer): Animation[] {
  if (!RELEASABLE.some((each) => each === css)) return [];
  const [first, last] = [restingKey(tracks, 0), restingKey(tracks, -1)].map((point) =>
    point && !isBeforePage(point) ? point : undefined,
  );
  const sentinel = (rest: string, from: Point, to: Point): Animation => ({
    name: sentinelName(css, rest),
    guards: css,
    fill: 'none',
    ...timer(from, to),
  });

  const sentinels: Animation[] = [];
  // A hero sits exactly on its first key, and is at rest there.
  if (first) sentinels.push(sentinel('before', moved(first, -REACH), moved(first, 0.1)));
  if (first && !first.sum.anchor && !first.sum.pin) {
    // At the very end of the page, WebKit takes that sentinel to be under way again. This one says otherwise.
    const end = { ...first, sum: { ...difference(first.sum, first.sum), max: 1, px: -0.25 } };
    sentinels.push(sentinel('before-over', end, moved(end, REACH)));
  }
  if (last) sentinels.push(sentinel('after', last, moved(last, REACH)));
  return sentinels;
}
