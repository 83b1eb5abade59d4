import type { Ease } from '../../src/keyframes/ease-names.js';
import { nextStop, type Stop } from '../../src/keyframes/track.js';
import { isObject, isUsable, numeric } from '../../src/keyframes/values.js';
import { EngineActor } from '../shared/engine-instance.js';
import { detachedTween, rest } from './detached.js';
import { NUMERIC } from './values.js';

/** GSAP's plugins write into the objects they are given, and those belong to the timeline's author. */
const copy = (value: unknown): unknown =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;

/** The properties that only GSAP can write. Each segment is a tween of the element, made when first drawn. */
export class ElementTweens extends EngineActor {
  /** By the stop that the segment arrives at. */
  readonly segments = new Map<Stop, gsap.core.Tween>();
  /** Every tween, oldest first. Each remembers what it found, so they are undone from the newest. */
  made: gsap.core.Tween[] = [];
  /** What every tween's ease returns. An ease may leave 0 to 1, which a tween's time cannot. */
  eased = 0;

  add(position: number, name: string, value: unknown, ease: Ease = 'linear'): void {
    // A stop's value is the vars of its tween: a track knows only the CSS spelling of its name.
    this.keyframe(position, { [name]: { [name]: value } }, { [name]: ease });
  }

  override draw(position: number): void {
    for (const { stops } of this.tracks) {
      const index = Math.min(nextStop(stops, position), stops.length - 1);
      const stop = stops[index]!;
      const previous = stops[index - 1] ?? stop;
      let eased = 1;
      if (index && position < stop.position) {
        const progress = (position - previous.position) / (stop.position - previous.position);
        eased = stop.ease(progress);
        if (!isUsable(eased)) eased = progress;
      }
      let segment = this.segments.get(stop);
      if (!segment) {
        // A tween starts from what it finds, so the previous value is put there first.
        this.render(this.tweenTo(previous), 1);
        segment = this.tweenTo(stop);
        this.segments.set(stop, segment);
      }
      this.render(segment, eased);
    }
  }

  revert(): void {
    if (!this.made.length) return;
    this.eased = 0;
    for (const tween of this.made.reverse()) tween.revert();
    this.made = [];
    this.segments.clear();
    rest();
  }

  private tweenTo(stop: Stop): gsap.core.Tween {
    const [name, value] = Object.entries(stop.value)[0]!;
    const tween = detachedTween(this.element, {
      [name]: NUMERIC.includes(name) ? numeric(value) : copy(value),
      ease: () => this.eased,
    });
    this.made.push(tween);
    return tween;
  }

  private render(tween: gsap.core.Tween, eased: number): void {
    this.eased = eased;
    tween.render(eased === 1 ? 1 : 0.5, true, true);
  }
}
