import { ANIMATION_ID } from '../../src/keyframes/animation-id.js';
import type { Sweep } from '../../src/keyframes/animator.js';
import type { TrackActor } from '../shared/element-tracks.js';
import { effectOn, effectsOf, type Native, type Traced } from './effects.js';
import { isWebKit, resumeAfterFirstFrame } from './webkit.js';

const documents = new WeakMap<Document, Traced[]>();

/** Keyframes are traced over this many units, however far apart their keys are. So elements of any size share a trace. */
const LENGTH = 1000;

/** Starts animations on the document's clock, for those of an actor's properties that the compositor can draw. */
export function followSweep({ element, tracks }: TrackActor, { from, to, begin, duration }: Sweep): Native[] {
  const page = element.ownerDocument;
  const positions = tracks.flatMap(({ stops }) => [stops[0]!.position, stops.at(-1)!.position]);
  const origin = Math.min(...positions);
  const unit = (Math.max(...positions) - origin) / LENGTH;
  if (typeof KeyframeEffect === 'undefined' || !page.defaultView || !(unit > 0) || !(duration > 0)) return [];
  if (!documents.has(page)) documents.set(page, []);

  // The clock of an iframe starts later than ours.
  const beginInPage = begin + performance.timeOrigin - page.defaultView.performance.timeOrigin;
  const timeAt = (traced: number): number =>
    beginInPage + ((origin + traced * unit - from) / (to - from)) * duration;
  const convert = (position: number): number => Math.round(((position - origin) / unit) * 1000) / 1000;

  return effectsOf(tracks, convert, documents.get(page)!).map((effect) => {
    const [start, end] = [timeAt(effect.start), timeAt(effect.end)];
    const animation = new Animation(effectOn(element, effect), page.timeline);
    animation.id = ANIMATION_ID;
    // Its start is never in the future: WebKit can then leave it running and undrawn. The delay may be negative.
    const now = (page.timeline.currentTime as number | null) ?? 0;
    const direction = end < start ? 'reverse' : 'normal';
    const delay = Math.min(start, end) - now;
    animation.effect!.updateTiming({ delay, duration: Math.abs(end - start), direction });
    // A start time alone sets it running too, but WebKit then often leaves it on its first keyframe.
    animation.play();
    // With a start time it is where script would have drawn it, also when it turns back or is made again.
    animation.startTime = now;
    if (delay > 0 && isWebKit()) resumeAfterFirstFrame(animation, now);
    return { animation, names: effect.names };
  });
}
