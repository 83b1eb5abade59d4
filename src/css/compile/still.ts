import { cheapest } from '../../keyframes/cheapest.js';
import { isMovement } from '../../keyframes/traits.js';
import type { Sample } from '../../keyframes/values.js';
import { ADD, joinsOwn, type Animation } from './animations.js';
import { UNDER } from './timeline-probes.js';
import type { Part } from './driver.js';
import { NeedsEngine } from './needs-engine.js';
import type { Source } from './read.js';
import { evaluate, hasOnly, PAGES, TYPICAL, type Sizes, type Sum } from './sum.js';
import { byProperty, cssValue, valueOn, type Track } from './tracks.js';
import { displacementOf } from './displacement.js';

// The static values that do not follow the scroll: under reduced motion, in print, and while the engine loads.

/** With `isUnder`, a transform makes way for the animations that are added to it. */
const hold = (tracks: Track[], valueOf: (track: Track) => Sample, isUnder: boolean = false): Animation[] =>
  byProperty(tracks).map(([css, own]) => {
    const value = cssValue(own, valueOf);
    const written = joinsOwn(own) ? (isUnder ? `var(${UNDER},${value})` : value) + ADD : value;
    return { css, keyframes: `from,to{${css}:${written}}`, fill: 'both' };
  });

const lastValue = ({ points }: Track): Sample => points.at(-1)!.value;

export const moves = ({ property }: Track): boolean => isMovement(property.id);

function cheapestOn(sizes: Sizes, tracks: Track[], centre: Sum, cost: (position: number) => number): number {
  const keys = tracks.flatMap(({ points }) => points.map(({ sum }) => evaluate(sum, sizes)));
  return cheapest(evaluate(centre, sizes), keys, cost);
}

function leastDisplaced(sizes: Sizes, tracks: Track[], centre: Sum): (track: Track) => Sample {
  const position = cheapestOn(sizes, tracks, centre, (at) =>
    tracks.reduce((total, track) => total + displacementOf(track.property, valueOn(sizes, track, at)), 0),
  );
  return (track) => valueOn(sizes, track, position);
}

/** What movement holds under reduced motion. Where that is no movement at all, nothing is drawn. */
export function heldMovement(part: Part, centre: Sum, isTimed: boolean): Animation[] {
  const tracks = part.tracks.filter(moves);
  const restsAt = (end: number): boolean =>
    tracks.every(({ property, points }) => !displacementOf(property, points.at(end)!.value));
  if (!tracks.length) return [];
  const differsByMatch = part.stagger || tracks.some(({ points }) => points.some(({ sources }) => sources));
  if (differsByMatch && !isTimed && !restsAt(0) && !restsAt(-1)) {
    throw new NeedsEngine('its picture under reduced motion differs from match to match');
  }
  const on = (sizes: Sizes): ((track: Track) => Sample) =>
    isTimed ? lastValue : leastDisplaced(sizes, tracks, centre);
  if (new Set(PAGES.map((sizes) => cssValue(tracks, on(sizes)))).size > 1) {
    throw new NeedsEngine('its picture under reduced motion depends on sizes');
  }
  const valueOf = on(TYPICAL);
  return tracks.some((track) => displacementOf(track.property, valueOf(track))) ? hold(tracks, valueOf) : [];
}

/** One position has to serve all matches, so at each key the faintest of them counts. */
const faintest = (opacity: Track): Track => ({
  ...opacity,
  points: opacity.points.map((point) =>
    point.sources ? { ...point, value: Math.min(...point.sources.map(Number)) } : point,
  ),
});

/** Where the timeline is most opaque, nearest the centre. Printing cannot wait for the engine, so sizes are typical. */
export function printed(tracks: Track[], centre: Sum, isPinned: boolean): Animation[] {
  if (isPinned) return hold(tracks, lastValue);
  const opacity = tracks.find(({ property }) => property.id === 'opacity');
  const position = cheapestOn(TYPICAL, tracks, centre, (at) =>
    opacity ? -valueOn(TYPICAL, faintest(opacity), at) : 0,
  );
  return hold(tracks, (track) => valueOn(TYPICAL, track, position));
}

/** Counted from an end of the page, so that the value at position 0 needs no measuring. */
const isNumberKey = (sum: Sum): boolean => hasOnly(sum, 'px', 'max', 'vh', 'svh', 'lvh', 'dvh', 'vw', 'rem');

const mayHide = ({ css = '', keyframes = '' }: Animation): boolean =>
  /^(opacity|visibility|clip-path|mask|display|color)/.test(css) || keyframes.includes('scale(0)');

export const PATIENCE = '--spark-patience';

/**
 * For keys that need no measuring: the values at position 0. Those that could hide the element expire, in case the
 * engine never loads.
 */
export function initialValues({ startsAtZero }: Source, tracks: Track[], isUnder: boolean): Animation[] {
  if (!startsAtZero || !tracks.every(({ points }) => points.every(({ sum }) => isNumberKey(sum)))) return [];
  return hold(tracks, (track) => valueOn(TYPICAL, track, 0), isUnder).map((animation) =>
    mayHide(animation) ? { ...animation, duration: `var(${PATIENCE},0s)`, fill: 'none' } : animation,
  );
}
