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
      if (typeof compute !== 'function') throw Error('it takes a function.');
      return compute({ element, index, count, rect, viewport });
    },
  };
}
