import { spell } from '../../../animators/shared/paint.js';
import { onlyPaints } from '../../keyframes/traits.js';
import { blendsAlike } from './blending.js';
import { NeedsEngine } from './needs-engine.js';
import type { Track } from './tracks.js';

// Each function here finds the conditions under which CSS draws a track as the engine does, or throws.

/** As for a progress bar. They are safe where no key reads a box. */
const SIDEWAYS = ['width', 'left', 'right'];

const NEVER_ANIMATED = /^(display|position|content|translate|zoom|all|animation|transition|will-change)/;

export function checkProperty(track: Track, isTimed: boolean): void {
  const { css, id } = track.property;
  const readsNoBox = track.points.every(({ sum }) => !sum.anchor && !sum.pin);
  // A view timeline follows layout as it is animated, and the engine's keys do not.
  const mayDraw = isTimed
    ? !NEVER_ANIMATED.test(css)
    : onlyPaints(css) || (readsNoBox && SIDEWAYS.includes(css));
  if (!mayDraw) throw new NeedsEngine(`it animates "${css}"`);
  if (!blendsAlike(track)) throw new NeedsEngine(`CSS would blend its values of "${id}" differently`);
}

/** Conditions for `@supports`. A value that fails one goes to the engine, which reports it. */
export const valueConditions = ({ property, points }: Track): string[] =>
  points
    .flatMap(({ value, sources }) => sources ?? value)
    .filter((value) => typeof value === 'string' || !(property.call || property.css === 'opacity'))
    .map((value) => `(${property.css}:${spell(property, value)})`)
    .concat(points.flatMap(({ feature }) => feature ?? []));
