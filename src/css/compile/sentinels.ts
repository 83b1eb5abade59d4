import type { Animation } from './animations.js';
import { displacementOf } from './displacement.js';
import { orderConditions } from './limits.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import { difference, hasOnly } from './sum.js';
import { isBeforePage, type Timer } from './timing.js';
import type { Point, Track } from './tracks.js';

/** The properties that make a stacking context while they are animated, whatever their value. */
const LET_GO = ['opacity', 'transform', 'filter'];

/** How far a rest reaches, in px. Much more would cost its near end precision. */
const REACH = 100_000;

const moved = (point: Point, px: number): Point => ({
  ...point,
  sum: { ...point.sum, px: point.sum.px + px },
});

function isNeverAfter(track: Track, a: Point, b: Point): boolean {
  if (hasOnly(difference(a.sum, b.sum))) return true;
  const conditions = attempt(() => orderConditions({ ...track, points: [a, b] }));
  return !(conditions instanceof NeedsEngine) && !conditions.length;
}

/** The key beyond which all these tracks do nothing, if there is one that is outermost on any page. */
function restingKey(tracks: Track[], end: 0 | -1): Point | undefined {
  const ends = tracks.map((track) => ({ track, point: track.points.at(end) as Point }));
  if (ends.some(({ track, point }) => displacementOf(track.property, point.value))) return;
  const moving = ends.filter(({ track }) => track.points.length > 1);
  return moving.find(({ track, point }) =>
    moving.every((other) =>
      end ? isNeverAfter(track, other.point, point) : isNeverAfter(track, point, other.point),
    ),
  )?.point;
}

/** Empty animations that run where a property does nothing. `browser/let-go.ts` listens for them. */
export function sentinelsOf(css: string, tracks: Track[], timer: Timer): Animation[] {
  if (!LET_GO.includes(css)) return [];
  const [first, last] = [restingKey(tracks, 0), restingKey(tracks, -1)].map((point) =>
    point && !isBeforePage(point) ? point : undefined,
  );
  const key = first ?? last;
  if (!key) return [];
  // A clock does not go back, so one signal at the end will do.
  if (timer(key, key).time) return last ? [{ css, rest: 'played', fill: 'both', ...timer(last, last) }] : [];

  const sentinels: Animation[] = [];
  // A hero sits exactly on its first key, and is at rest there.
  if (first)
    sentinels.push({ css, rest: 'before', fill: 'none', ...timer(moved(first, -REACH), moved(first, 0.1)) });
  if (first && !first.sum.anchor && !first.sum.pin) {
    // At the very end of the page, WebKit takes that sentinel to be under way again. This one says otherwise.
    const end = { ...first, sum: { ...difference(first.sum, first.sum), max: 1 } };
    sentinels.push({
      css,
      rest: 'before-over',
      fill: 'none',
      ...timer(moved(end, -0.25), moved(end, REACH)),
    });
  }
  if (last) sentinels.push({ css, rest: 'after', fill: 'none', ...timer(last, moved(last, REACH)) });
  return sentinels;
}
