import type { ScrollSource } from '../../src/keyframes/animator.js';
import type { TrackActor } from '../shared/element-tracks.js';
import { nativeFrames } from './native-frames.js';

declare const ScrollTimeline: (new (source: ScrollSource) => AnimationTimeline) | undefined;

const timelines = /* @__PURE__ */ new WeakMap<ScrollSource, AnimationTimeline>();

/** Starts a scroll-driven animation for each of an actor's properties that the compositor can draw. */
export function overlay({ element, tracks }: TrackActor, scroll: ScrollSource): Animation[] {
  if (typeof ScrollTimeline === 'undefined') return [];
  if (!timelines.has(scroll)) timelines.set(scroll, new ScrollTimeline(scroll));

  return ['opacity', 'transform', 'filter'].flatMap((css) => {
    const own = tracks.filter(
      ({ property }) => property.id === css || (property.call && css === 'transform'),
    );
    if (!own[0]) return [];
    const frames = nativeFrames(css, own);
    if (!frames) return [];
    const start = frames[0]![0];
    const end = frames.at(-1)![0];
    return element.animate(
      frames.map(([position, text]) => ({ offset: (position - start) / (end - start), [css]: text })),
      {
        timeline: timelines.get(scroll),
        fill: 'both',
        rangeStart: start + 'px',
        rangeEnd: end + 'px',
      } as KeyframeAnimationOptions,
    );
  });
}
