import { InvalidValue } from './invalid-value.js';
import type { ComputedContext, MeasuredValue } from './types.js';

/**
 * A value that is worked out whenever the element is measured, and never while the page only scrolls.
 * The function may read layout, and must not change the page. It may be written inline.
 */
export function computed<T>(compute: (context: ComputedContext) => T): MeasuredValue<T> {
  return {
    $$spark: 'computed',
    argument: compute,
    measure({ element, index, count, rect, viewport }) {
      if (typeof compute !== 'function') throw new InvalidValue('computed() takes a function.');
      const value = compute({ element, index, count, rect, viewport });
      if (value === undefined) throw new InvalidValue('computed() returned nothing.');
      return value;
    },
  };
}
