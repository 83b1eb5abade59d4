import { decompose } from '../keyframes/decompose.js';
import { TRANSFORMS } from '../keyframes/property.js';
import { splitList } from '../keyframes/tokens.js';
import { numeric, trim, type Sample } from '../keyframes/values.js';
import { channelOf, isTransformChannel, type Channel, type StyleChannel } from './surface.js';
import { dropDefaultUnit } from './units.js';

/** Spells a 2D matrix as shorthands. Any other transform comes back as it is. */
function asShorthands(computed: string): string {
  if (!computed.startsWith('matrix(')) return computed;
  const matrix = new DOMMatrix(computed);
  const { rotate, skewX, scaleX, scaleY } = decompose(matrix);
  const scale = trim(scaleX - scaleY) ? `scaleX(${scaleX})scaleY(${scaleY})` : `scale(${scaleX})`;
  return `translateX(${matrix.e})translateY(${matrix.f})rotate(${trim(rotate)})skewX(${trim(skewX)})${scale}`;
}

/** Where a transform's first function stands among the shorthands, or -1. */
const orderOf = (call: string): number => TRANSFORMS.indexOf(call.split('(')[0] ?? '');

/**
 * Reads the element's transform into its channels, so that the parts that are not animated stay. Leading
 * shorthands in their usual order get a channel each, and the rest is kept whole. Animating `transform`
 * itself takes it all.
 */
function readTransform({ surface, property }: StyleChannel): void {
  const { target, style, parts } = surface;
  // Only inline text keeps units and whole turns, which a computed matrix has lost.
  let text = style!.transform;
  if (!property.call) text ||= getComputedStyle(target).transform;
  else if (orderOf(text) < 0) text = asShorthands(getComputedStyle(target).transform || text);

  for (const part of parts) part.value = undefined;
  const rest: string[] = [];
  let previousOrder = -1;
  for (const call of splitList(text, ')')) {
    const order = orderOf(call);
    const name = TRANSFORMS[order];
    if (name && order > previousOrder && property.call && !rest.length) {
      const part = channelOf(surface, name);
      part.value = dropDefaultUnit(call.slice(name.length + 1, -1), part);
    } else rest.push(call);
    previousOrder = order;
  }

  if (rest.length) channelOf(surface, 'transform').value = rest.join(' ');
}

/** The value that a target has now. */
export function read(channel: Channel): Sample {
  const { surface, property, name } = channel;
  const { target, style } = surface;
  if (!property) return numeric(target[name] ?? 0);
  const { css, call, isAttribute } = property;
  if (isAttribute) return numeric(target.getAttribute(css) ?? 0);
  if (isTransformChannel(channel)) {
    readTransform(channel);
    return channel.value ?? (!call ? 'none' : call.startsWith('scale') ? 1 : 0);
  }
  // An element outside the page has no computed style.
  const text = getComputedStyle(target).getPropertyValue(css) || style!.getPropertyValue(css);
  return dropDefaultUnit(text || '0', channel);
}
