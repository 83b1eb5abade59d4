import { suggest } from '../../src/keyframes/nearest.js';
import { property, TRANSFORMS } from '../../src/keyframes/property.js';
import { isCurve, isUsable, numeric } from '../../src/keyframes/values.js';
import { spell } from './paint.js';

function propertyNames(): string[] {
  const names = [...TRANSFORMS, 'onUp', 'onDown', 'ease', 'attr'];
  for (const name in document.documentElement.style) names.push(name);
  return names;
}

/** Says why `paint` cannot write this value, if it cannot. Outside a browser any string or number passes. */
export function checkValue(name: string, written: unknown): string | undefined {
  const value = isCurve(written) ? 0 : numeric(written);
  const described = property(name);
  const supports = (text: string): boolean => globalThis.CSS?.supports?.(described.css, text) !== false;

  if (!described.isAttribute && !supports('inherit')) {
    const remedy =
      process.env.NODE_ENV !== 'production' ? ` Check its spelling.${suggest(name, propertyNames())}` : '';
    return `"${name}" is no CSS property or action.${remedy}`;
  }
  if (
    !(typeof value === 'string' || (typeof value === 'number' && isUsable(value))) ||
    !(described.isAttribute || supports(spell(described, value)))
  ) {
    const remedy = process.env.NODE_ENV !== 'production' ? ' Use a value that is valid for it.' : '';
    return `"${name}" cannot be "${String(value)}".${remedy}`;
  }
}
