import { appendTransform, spell, writeValue } from '../../animators/shared/paint.js';
import { resolveColor } from '../../animators/shared/resolve-color.js';
import type { MixContext } from '../keyframes/mix.js';
import { isTransformPart, property, type Property } from '../keyframes/property.js';
import type { Sample } from '../keyframes/values.js';

/** One property of one target. It is also the context in which that property's values are blended. */
export interface Channel extends MixContext {
  name: string;
  /** Set for styles and attributes. Without it the value is assigned to the target. */
  style?: Property;
  /** The last value written, for a part of the transform. */
  value?: Sample;
  /** The animation that may write here. */
  owner?: Run;
  /** The value that an unfinished `from` is heading back to. */
  home?: Sample;
}

/** An animation, as its targets see it. */
export interface Run {
  /** Playing, or waiting for its turn. */
  active?: boolean;
  /** Begins if it was queued and its turn has come. */
  wake(): void;
  drop(surface: Surface): void;
}

/** A target, with what its animations have to share. */
export interface Surface {
  target: Element & Record<string, Sample>;
  /** Set for an element. */
  style?: CSSStyleDeclaration;
  channels: Map<string, Channel>;
  /** The channels that make up the transform, in order. */
  parts: Channel[];
  /** Unfinished animations, oldest first. */
  runs: Set<Run>;
}

export const createSurface = (target: object): Surface => ({
  target: target as Surface['target'],
  style: (target as Node).nodeType ? (target as HTMLElement).style : undefined,
  channels: new Map(),
  parts: [],
  runs: new Set(),
});

export function channelOf({ style, channels, parts }: Surface, name: string): Channel {
  const described = property(name);
  const { id, css, call, unit, isAttribute } = described;
  const isStyle = style && (isAttribute || css in style || css.startsWith('--'));
  const key = isStyle ? id : name;
  let channel = channels.get(key);
  if (!channel) {
    // The argument of a shorthand is blended as a plain value, not as a transform list.
    channel = isStyle
      ? {
          name,
          resolveColor,
          style: described,
          css: call || css,
          unit,
          value: undefined,
          owner: undefined,
          home: undefined,
        }
      : { name, resolveColor };
    channels.set(key, channel);
    if (isPart(channel)) parts.push(channel);
    parts.sort((a, b) => a.style!.order - b.style!.order);
  }
  return channel;
}

export const isPart = ({ style }: Channel): boolean => !!style && isTransformPart(style);

/** Writes a value. A part of the transform is only noted: that returns true, and `writeTransform` is then due. */
export function write({ target, style }: Surface, channel: Channel, value: Sample): true | undefined {
  const described = channel.style;
  if (!described) target[channel.name] = value;
  else if (!isPart(channel)) writeValue(target, style!, described, value);
  else {
    channel.value = value;
    return true;
  }
}

export function writeTransform({ style, parts }: Surface): void {
  let list = '';
  for (const part of parts) {
    if (part.value !== undefined) list = appendTransform(list, spell(part.style!, part.value));
  }
  style!.transform = list;
}
