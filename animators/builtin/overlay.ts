import type { ScrollSource } from '../../src/keyframes/animator.js';
import type { ElementTrack, TrackActor } from '../shared/element-tracks.js';
import { nativeFrames } from './native-frames.js';

declare const ScrollTimeline: (new (source: ScrollSource) => AnimationTimeline) | undefined;

/** One native animation without its element, and its range counted from an origin. */
interface Effect {
  model: KeyframeEffect;
  start: number;
  end: number;
}

/** The effects of some keyframes, which `signature` lists. */
interface Traced {
  signature: unknown[];
  effects: Effect[];
}

/** Tracing is the costly part, and the cards of a list differ only in their origin. So this many results are kept. */
const RECENT = 8;

const scrollers = new WeakMap<ScrollSource, { timeline: AnimationTimeline; recent: Traced[] }>();

/**
 * Each animation has a cost, so these properties share one if they can.
 * One that has to stay with script does not hold up the other.
 */
function trace(names: string[], tracks: ElementTrack[], origin: number): Effect[] {
  const frames = nativeFrames(
    tracks.filter(({ property }) => names.includes(property.css) && !property.isAttribute),
  );
  if (!frames) return names.length > 1 ? names.flatMap((name) => trace([name], tracks, origin)) : [];
  const start = frames[0]!.position;
  const end = frames.at(-1)!.position;
  const keyframes = frames.map(({ position, style }) => ({
    ...style,
    offset: (position - start) / (end - start),
  }));
  return [
    {
      model: new KeyframeEffect(null, keyframes, { fill: 'both' }),
      start: start - origin,
      end: end - origin,
    },
  ];
}

/** A filter goes alone, because the compositor may refuse it, and with it the whole animation. */
const GROUPS = [['opacity', 'transform'], ['filter']];

/** Under zoom, Chromium and WebKit each misplace a range in px, in ways of their own. Their times are in percent. */
function endsAt({ startTime, effect }: Animation, position: number, { source, axis }: ScrollSource): boolean {
  const size = axis === 'x' ? 'Width' : 'Height';
  const max = source[`scroll${size}`] - source[`client${size}`];
  const percent = parseFloat(`${startTime}`) + parseFloat(`${effect!.getComputedTiming().duration}`);
  return Math.abs((percent * max) / 100 - position) < 1 + Math.abs(position) / max;
}

/** Starts scroll-driven animations for those of an actor's properties that the compositor can draw. */
export function overlay({ element, tracks }: TrackActor, scroll: ScrollSource): Animation[] {
  if (typeof ScrollTimeline === 'undefined' || !tracks[0]) return [];
  if (!scrollers.has(scroll)) scrollers.set(scroll, { timeline: new ScrollTimeline(scroll), recent: [] });
  const { timeline, recent } = scrollers.get(scroll)!;

  // A whole number, since tracing puts its frames on whole pixels.
  const origin = Math.floor(tracks[0].stops[0]!.position);
  const signature = tracks.flatMap(({ property, stops }) =>
    stops.flatMap(({ position, value, ease }) => [property, position - origin, value, ease]),
  );
  let traced = recent.find(
    ({ signature: other }) =>
      other.length === signature.length && other.every((part, index) => part === signature[index]),
  );
  if (!traced) {
    traced = { signature, effects: GROUPS.flatMap((names) => trace(names, tracks, origin)) };
    recent.unshift(traced);
    recent.splice(RECENT);
  }

  return traced.effects.map(({ model, start, end }) => {
    // A copy skips the parsing that `element.animate` would do for each element.
    const effect = new KeyframeEffect(model);
    effect.target = element;
    const animation = Object.assign(new Animation(effect, timeline), {
      rangeStart: origin + start + 'px',
      rangeEnd: origin + end + 'px',
    });
    animation.play();
    animation.ready.then(
      () => {
        if (!endsAt(animation, origin + end, scroll)) animation.cancel();
      },
      // It was cancelled before it began.
      () => {},
    );
    return animation;
  });
}
