import type { ScrollSource } from '../../src/keyframes/animator.js';
import type { TrackActor } from '../shared/element-tracks.js';
import { effectOn, effectsOf, type Native, type Traced } from './effects.js';

declare const ScrollTimeline: (new (source: ScrollSource) => AnimationTimeline) | undefined;

const scrollers = new WeakMap<ScrollSource, { timeline: AnimationTimeline; recent: Traced[] }>();

/** Under zoom, Chromium and WebKit each misplace a range in px, in ways of their own. Their times are in percent. */
function endsAt({ startTime, effect }: Animation, position: number, { source, axis }: ScrollSource): boolean {
  const size = axis === 'x' ? 'Width' : 'Height';
  const max = source[`scroll${size}`] - source[`client${size}`];
  const percent = parseFloat(`${startTime}`) + parseFloat(`${effect!.getComputedTiming().duration}`);
  return Math.abs((percent * max) / 100 - position) < 1 + Math.abs(position) / max;
}

/** Starts scroll-driven animations for those of an actor's properties that the compositor can draw. */
export function followScroll({ element, tracks }: TrackActor, scroll: ScrollSource): Native[] {
  if (typeof ScrollTimeline === 'undefined' || !tracks[0]) return [];
  if (!scrollers.has(scroll)) scrollers.set(scroll, { timeline: new ScrollTimeline(scroll), recent: [] });
  const { timeline, recent } = scrollers.get(scroll)!;

  // A whole number, since tracing puts its frames on whole pixels.
  const origin = Math.floor(tracks[0].stops[0]!.position);
  return effectsOf(tracks, (position) => position - origin, recent).map((effect) => {
    const animation = Object.assign(new Animation(effectOn(element, effect), timeline), {
      rangeStart: origin + effect.start + 'px',
      rangeEnd: origin + effect.end + 'px',
    });
    animation.play();
    animation.ready.then(
      () => {
        if (animation.playState === 'idle' || endsAt(animation, origin + effect.end, scroll)) return;
        // The event of a cancel comes a frame later, and the inline values are needed in this one.
        animation.dispatchEvent(new Event('cancel'));
        animation.cancel();
      },
      // It was cancelled before it began.
      () => {},
    );
    /** The last start time that was found to be right. It changes by itself with the length of the page. */
    let checkedStart: string | undefined;
    function isIntact(): boolean {
      if (animation.playState === 'paused' || animation.playbackRate !== 1) return false;
      const start = `${animation.startTime}`;
      if (animation.pending || start === checkedStart) return true;
      checkedStart = start;
      return endsAt(animation, origin + effect.end, scroll);
    }
    return { animation, names: effect.names, isIntact };
  });
}
