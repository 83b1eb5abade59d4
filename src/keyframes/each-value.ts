import type { KeyframeEases, KeyframeValues } from './animator.js';
import type { Ease } from './ease-names.js';
import { ATTR } from './property.js';
import { isObject, numeric, type Value } from './values.js';

/** Visits a keyframe's values one by one, with attributes as `attr.name` and numeric strings as numbers. */
export function eachValue(
  values: KeyframeValues,
  eases: KeyframeEases | undefined,
  visit: (name: string, value: Value, ease: Ease | undefined) => void,
): void {
  for (const name in values) {
    const value = values[name];
    if (name === 'attr' && isObject(value)) {
      for (const key in value)
        visit(ATTR + key, numeric(value[key] as Value), eases?.[ATTR + key] ?? eases?.attr);
    } else visit(name, numeric(value as Value), eases?.[name]);
  }
}
