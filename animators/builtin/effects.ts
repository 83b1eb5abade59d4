import type { ElementTrack } from '../shared/element-tracks.js';
import { easedKeyframes } from './eased-keyframes.js';
import { nativeFrames } from './native-frames.js';

/** One native animation without its element. */
export interface Effect {
  keyframes: Keyframe[];
  /** Whether an element has had it. The second makes the model, which it and all later ones copy. */
  isUsed?: boolean;
  model?: KeyframeEffect;
  /** The CSS properties that it draws. */
  names: string[];
  /** Its range, in the units that it was traced in. */
  start: number;
  end: number;
}

/** A native animation that is running. */
export interface Native {
  animation: Animation;
  names: string[];
  /** Whether it still runs as it was set up. */
  isIntact?(): boolean;
}

/** The effects of some keyframes, which `signature` lists. */
export interface Traced {
  signature: unknown[];
  effects: Effect[];
}

/** Tracing is the costly part, and the cards of a list differ only in their origin. So this many results are kept. */
const RECENT = 8;

/** A filter goes alone, because the compositor may refuse it, and with it the whole animation. */
const GROUPS = [['opacity', 'transform'], ['filter']];

/**
 * Each animation has a cost, so these properties share one if they can.
 * One that has to stay with script does not hold up the other.
 */
function trace(names: string[], tracks: ElementTrack[]): Effect[] {
  const named = tracks.filter(({ property }) => names.includes(property.css) && !property.isAttribute);
  const frames = easedKeyframes(named) ?? nativeFrames(named);
  if (!frames) return names.length > 1 ? names.flatMap((name) => trace([name], tracks)) : [];
  const start = frames[0]!.position;
  const end = frames.at(-1)!.position;
  const keyframes = frames.map(({ position, style, easing }) => ({
    ...style,
    easing,
    offset: (position - start) / (end - start),
  }));
  return [{ keyframes, names, start, end }];
}

/** The effects that draw what they can of some tracks, with each position taken through `convert`. `recent` is a cache. */
export function effectsOf(
  tracks: ElementTrack[],
  convert: (position: number) => number,
  recent: Traced[],
): Effect[] {
  const signature = tracks.flatMap(({ property, stops }) =>
    stops.flatMap(({ position, value, ease }) => [property, convert(position), value, ease]),
  );
  const known = recent.find(
    ({ signature: other }) =>
      other.length === signature.length && other.every((part, index) => part === signature[index]),
  );
  if (known) return known.effects;

  const converted = tracks.map((track) => ({
    ...track,
    stops: track.stops.map((stop) => ({ ...stop, position: convert(stop.position) })),
  }));
  const effects = GROUPS.flatMap((names) => trace(names, converted));
  recent.unshift({ signature, effects });
  recent.splice(RECENT);
  return effects;
}

const FILLING: KeyframeEffectOptions = { fill: 'both' };

/** A copy skips the parsing of the keyframes. An element with values of its own would gain nothing by one. */
export function effectOn(element: Element, effect: Effect): KeyframeEffect {
  if (!effect.isUsed) {
    effect.isUsed = true;
    return new KeyframeEffect(element, effect.keyframes, FILLING);
  }
  effect.model ??= new KeyframeEffect(null, effect.keyframes, FILLING);
  return Object.assign(new KeyframeEffect(effect.model), { target: element });
}
