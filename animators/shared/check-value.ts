import { suggest } from '../../src/keyframes/nearest.js';
import { propertyAdvice } from '../../src/keyframes/property-advice.js';
import { property, TRANSFORMS } from '../../src/keyframes/property.js';
import { isCurve, isUsable, numeric } from '../../src/keyframes/values.js';
import { canPaint } from './paint.js';

function propertyNames(): string[] {
  const names = [...TRANSFORMS, 'onUp', 'onDown', 'ease', 'attr'];
  for (const name in document.documentElement.style) names.push(name);
  return names;
}

const insteadOfName = (name: string, value: unknown): string =>
  propertyAdvice(name, value) ?? `Check its spelling.${suggest(name, propertyNames())}`;

const insteadOfValue = (value: unknown): string =>
  typeof value === 'string' && /^[-+*/]=/.test(value)
    ? 'A keyframe is a fixed value: write the value to arrive at.'
    : 'Use a value that is valid for it.';

/** Says why `paint` cannot write this value, if it cannot. Outside a browser any string or number passes. */
export function checkValue(name: string, written: unknown): string | undefined {
  const value = isCurve(written) ? 0 : numeric(written);
  const described = property(name);

  if (!described.isAttribute && globalThis.CSS?.supports?.(described.css, 'inherit') === false) {
    const remedy = process.env.NODE_ENV !== 'production' ? ` ${insteadOfName(name, written)}` : '';
    return `"${name}" is no CSS property or action.${remedy}`;
  }
  if (
    !(typeof value === 'string' || (typeof value === 'number' && isUsable(value))) ||
    !canPaint(described, value)
  ) {
    const remedy = process.env.NODE_ENV !== 'production' ? ` ${insteadOfValue(value)}` : '';
    return `"${name}" cannot be "${String(value)}".${remedy}`;
  }
}
