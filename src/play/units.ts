import { numeric, trim, type Sample, type Value } from '../keyframes/values.js';
import type { Channel } from './surface.js';

/** The heading of a vector, clockwise from east. */
export const degrees = (y: number, x: number): number => trim((Math.atan2(y, x) * 180) / Math.PI);

/** Takes off the unit that a bare number would get, because numbers blend much faster than text. */
export const dropDefaultUnit = (text: string, { unit }: Channel): Sample =>
  numeric(text.replace(RegExp(`^([-\\d.]+)${unit}$`), '$1'));

/** Works out `'+=50'` or `'-=2rem'` from the value before it. Any other value comes back as it is. */
export function resolveRelative(value: Value, readBase: () => Sample, channel: Channel): Value {
  const [, sign, digits, writtenUnit] = /^([+-])=(-?[\d.]+)(.*)/.exec(`${value}`) ?? [];
  if (!digits) return value;
  const base = readBase();
  const start = parseFloat(`${base}`) || 0;
  const baseUnit = `${base}`.replace(/^[-\d.]+(e-\d+)?/, '') || (channel.unit ?? '');
  const unit = writtenUnit || channel.unit || baseUnit;
  const change = sign === '-' ? -digits : +digits;
  return unit === baseUnit || !base || base === 'auto'
    ? dropDefaultUnit(start + change + unit, channel)
    : `calc(${start ? start + baseUnit : base} + ${change}${unit})`;
}
