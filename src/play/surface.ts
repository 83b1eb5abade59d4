import { resolveColor } from '../keyframes/resolve-color.js';
import type { MixContext } from '../keyframes/mix.js';
import { isTransformPart, property, type Property } from '../keyframes/property.js';
import type { Sample } from '../keyframes/values.js';

/** An animation, as its targets see it. */
export interface Run {
  /** Playing, or waiting for its turn in a queue. */
  active: boolean;
  /** Begins, unless it has begun, is paused, or has yet to wait its turn. */
  begin(): void;
  remove(surface: Surface): void;
}

/** A target, with what its animations have to share. */
export interface Surface {
  target: Element & Record<string, Sample>;
  /** Set for an element. */
  style?: CSSStyleDeclaration;
  channels: Map<string, Channel>;
  /** The channels that make up the transform, in order. */
  parts: StyleChannel[];
  /** Unfinished animations, oldest first. */
  runs: Set<Run>;
}

/** One property of one target. It is also the context in which that property's values are blended. */
export interface Channel extends MixContext {
  surface: Surface;
  name: string;
  /** Set for styles and attributes. Without it the value is assigned to the target. */
  property?: Property;
  /** The last value written, for a part of the transform. */
  value?: Sample;
  /** The animation that may write here. */
  owner?: Run;
  /** The target's own value, while an unfinished `from` is heading back to it. */
  original?: Sample;
}

export interface StyleChannel extends Channel {
  property: Property;
}

export const createSurface = (target: object): Surface => ({
  target: target as Surface['target'],
  style: (target as Node).nodeType ? (target as HTMLElement).style : undefined,
  channels: new Map(),
  parts: [],
  runs: new Set(),
});

export const isTransformChannel = (channel: Channel): channel is StyleChannel =>
  !!channel.property && isTransformPart(channel.property);

/** All spellings of a property give the same channel. */
export function channelOf(surface: Surface, name: string): Channel {
  const { style, channels, parts } = surface;
  const described = property(name);
  const { id, css, call, unit, isAttribute } = described;
  const isStyle = style && (isAttribute || css in style || css.startsWith('--'));
  const key = isStyle ? id : name;
  let channel = channels.get(key);
  if (channel) return channel;

  // The argument of a shorthand is blended as a plain value, not as a transform list.
  channel = isStyle
    ? { surface, name, resolveColor, property: described, css: call || css, unit }
    : { surface, name, resolveColor };

  channels.set(key, channel);
  if (isTransformChannel(channel)) {
    parts.push(channel);
    parts.sort((a, b) => a.property.order - b.property.order);
  }
  return channel;
}
