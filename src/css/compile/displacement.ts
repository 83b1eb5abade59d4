import { spell } from '../../../animators/shared/paint.js';
import { displacement } from '../../keyframes/displacement.js';
import type { Property } from '../../keyframes/property.js';
import type { Sample } from '../../keyframes/values.js';

/** How far a value is from doing nothing: 0 for `opacity: 1`, `scale: 1`, `x: 0` or `blur(0px)`. */
export function displacementOf(property: Property, value: Sample): number {
  if (property.css === 'opacity') return typeof value === 'number' ? Math.abs(value - 1) : Infinity;
  // The engine reads what the browser has spelt. Here the text is still as it was written.
  return displacement(spell(property, value).toLowerCase().replace(/\(\s+/g, '('));
}
