import { spell } from '../../../animators/shared/paint.js';
import { NeedsEngine } from './needs-engine.js';
import { difference, hasOnly } from './sum.js';
import type { Point, Track } from './tracks.js';

// Each function here finds the conditions under which CSS draws a track as the engine does, or throws.

/** These move no box. A view timeline follows layout as it is animated, and the engine's keys do not. */
const PAINTED =
  /^(opacity|visibility|transform(-origin)?|(backdrop-)?filter|clip-path|object-position)$|^(background|mask|outline|fill|stroke)|(color|shadow|radius)$/;

/** As for a progress bar. They are safe where no key reads a box. */
const SIDEWAYS = ['width', 'left', 'right'];

const NEVER_ANIMATED = /^(display|position|content|translate|zoom|all|animation|transition|will-change)/;

/** No root font is taken to be larger than this, in px. */
const LARGEST_REM = 32;

/** The browser blends transform lists number by number only where they have the same plain functions. */
function isOneShape(points: Point[]): boolean {
  const lists = points.map(({ value }) => String(value)).filter((list) => list !== 'none');
  const shapes = new Set(lists.map((list) => list.match(/[a-z]\w*\(|,/gi)?.join('')));
  return shapes.size < 2 && !/matrix|rotate3d|perspective|var\(/i.test(lists.join());
}

function blendsAlike({ property, points }: Track): boolean {
  if (new Set(points.map(({ value }) => value)).size === 1) return true;
  // The browser clamps opacity before it blends, and blends a perspective by its inverse.
  if (property.id === 'opacity') return !points.some(({ value }) => +value < 0 || +value > 1);
  if (property.id === 'perspective') return false;
  return property.id !== 'transform' || isOneShape(points);
}

export function checkProperty(track: Track, isTimed: boolean): void {
  const { css, id } = track.property;
  const readsNoBox = track.points.every(({ sum }) => !sum.anchor && !sum.pin);
  const mayDraw = isTimed
    ? !NEVER_ANIMATED.test(css)
    : PAINTED.test(css) || (readsNoBox && SIDEWAYS.includes(css));
  if (!mayDraw) throw new NeedsEngine(`it animates "${css}"`);
  if (!blendsAlike(track)) throw new NeedsEngine(`CSS would blend its values of "${id}" differently`);
}

/** Conditions for `@supports`. A value that fails one goes to the engine, which reports it. */
export const valueConditions = ({ property, points }: Track): string[] =>
  points
    .filter(({ value }) => typeof value === 'string' || !(property.call || property.css === 'opacity'))
    .map(({ value }) => `(${property.css}:${spell(property, value)})`);

function heightCondition(earlier: Point, later: Point): string[] {
  const gap = difference(later.sum, earlier.sum);
  const viewports = gap.viewport + (gap.vh + gap.svh + gap.lvh + gap.dvh) / 100;
  const px = gap.px + Math.min(gap.rem, 0) * LARGEST_REM;
  const onlyGrows =
    !gap.anchor && !gap.pin && !gap.top && Math.min(gap.size, gap.max, gap.length, gap.vw) >= 0;

  if (hasOnly(gap)) throw new NeedsEngine(`"${earlier.key}" and "${later.key}" are on one pixel`);
  if (onlyGrows && viewports >= 0 && px >= 0) return [];
  if (onlyGrows && viewports > 0) return [`(min-height:${Math.floor(-px / viewports) + 1}px)`];
  if (onlyGrows && px > 0) return [`(max-height:${Math.ceil(-px / viewports) - 1}px)`];
  throw new NeedsEngine(`the order of "${earlier.key}" and "${later.key}" depends on sizes`);
}

/** Conditions for `@media` that keep the keys in order: `topBottom+100` precedes `topCenter` from 201px up. */
export const orderConditions = ({ points }: Track): string[] =>
  points.flatMap((point, index) => {
    const earlier = points[index - 1];
    return earlier ? heightCondition(earlier, point) : [];
  });
