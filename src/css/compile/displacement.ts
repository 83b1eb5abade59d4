import { spell } from '../../../animators/shared/paint.js';
import { FACTORS } from '../../keyframes/align.js';
import { startsWithAny } from '../../keyframes/names.js';
import type { Property } from '../../keyframes/property.js';
import type { Sample } from '../../keyframes/values.js';

/** As in the engine, doubling a size counts as much as moving this many px. */
const PX_PER_SCALE = 100;

/** How far a value is from doing nothing: 0 for `scale: 1`, `x: 0` or `blur(0px)`. Infinity if it cannot be told. */
export function displacement(property: Property, value: Sample): number {
  if (property.css === 'opacity') return typeof value === 'number' ? Math.abs(value - 1) : Infinity;
  let total = 0;
  const rest = spell(property, value).replace(
    /([\w-]+)\(([^()]*)\)|none/g,
    (_, name = '', list: string = '0') => {
      for (const number of list.split(',').map(parseFloat)) {
        total += startsWithAny(name, FACTORS) ? Math.abs(number - 1) * PX_PER_SCALE : Math.abs(number);
      }
      return '';
    },
  );
  return rest.trim() || isNaN(total) ? Infinity : total;
}
