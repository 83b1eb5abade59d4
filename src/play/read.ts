import { TRANSFORMS } from '../keyframes/property.js';
import { splitList } from '../keyframes/tokens.js';
import { numeric, trim, type Sample } from '../keyframes/values.js';
import { channelOf, isPart, type Channel, type Surface } from './surface.js';

/** Takes off the unit that a bare number would get, because numbers blend much faster than text. */
const bare = (text: string, { unit }: Channel): Sample =>
  numeric(text.replace(RegExp(`^([-\\d.]+)${unit}$`), '$1'));

/** Spells a 2D matrix as shorthands. Any other transform comes back as it is. */
function decompose(computed: string): string {
  if (!computed.startsWith('matrix(')) return computed;
  const { a, b, c, d, e, f } = new DOMMatrix(computed);
  const scaleX = Math.hypot(a, b);
  const area = a * d - b * c;
  const scaleY = scaleX && area / scaleX;
  const degrees = (y: number, x: number): number => trim((Math.atan2(y, x) * 180) / Math.PI);
  return `translateX(${e})translateY(${f})rotate(${degrees(b, a)})skewX(${degrees((a * c + b * d) / area || 0, 1)})${
    trim(scaleX - scaleY) ? `scaleX(${scaleX})scaleY(${scaleY})` : `scale(${scaleX})`
  }`;
}

/**
 * Takes the element's transform apart, so that the parts that are not animated stay. Leading shorthands in
 * their usual order become channels, and the rest is kept whole. Animating `transform` itself takes it all.
 */
function adoptTransform(surface: Surface, { style: animated }: Channel): void {
  const { target, style, parts } = surface;
  const orderOf = (call: string = ''): number => TRANSFORMS.indexOf(call.split('(')[0]!);
  // Only inline text keeps units and whole turns, which a computed matrix has lost.
  let text = style!.transform;
  if (!animated!.call) text ||= getComputedStyle(target).transform;
  else if (orderOf(text) < 0) text = decompose(getComputedStyle(target).transform || text);

  const calls = splitList(text, ')');
  for (const part of parts) part.value = undefined;
  for (let order = -1; animated!.call && order < (order = orderOf(calls[0]));) {
    const part = channelOf(surface, TRANSFORMS[order]!);
    part.value = bare(calls.shift()!.slice(part.css!.length + 1, -1), part);
  }
  if (calls.length) channelOf(surface, 'transform').value = calls.join(' ');
}

/** The value that a target has now. */
export function read(surface: Surface, channel: Channel): Sample {
  const { target } = surface;
  const { style, name } = channel;
  if (!style) return numeric(target[name] ?? 0);
  if (style.isAttribute) return numeric(target.getAttribute(style.css) ?? 0);
  if (!isPart(channel)) {
    // An element outside the page has no computed style.
    const text =
      getComputedStyle(target).getPropertyValue(style.css) || surface.style!.getPropertyValue(style.css);
    return bare(text || '0', channel);
  }
  adoptTransform(surface, channel);
  return channel.value ?? (style.call ? +style.call.startsWith('scale') : 'none');
}

/** Works out `'+=50'` or `'-=2rem'` from the value before it. Any other value comes back as it is. */
export function relative<Written>(value: Written, before: () => Sample, channel: Channel): Written | Sample {
  const [, sign, digits, written] = /^([+-])=(-?[\d.]+)(.*)/.exec(value as string) ?? [];
  if (!sign) return value;
  const base = before();
  const start = parseFloat(base as string) || 0;
  const baseUnit = `${base}`.replace(/^[-\d.]+(e-\d+)?/, '') || (channel.unit ?? '');
  const unit = written || channel.unit || baseUnit;
  const change = +digits! * +`${sign}1`;
  return unit === baseUnit || !base || base === 'auto'
    ? bare(start + change + unit, channel)
    : `calc(${start ? start + baseUnit : base} + ${change}${unit})`;
}
