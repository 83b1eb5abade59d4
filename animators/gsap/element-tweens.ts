import { NUMERIC } from '../../src/keyframes/gsap-names.js';
import { nextStop, progressTo, type Stop } from '../../src/keyframes/track.js';
import { isObject, numeric } from '../../src/keyframes/values.js';
import { detachedTween, rest } from './detached.js';
import { saveTransform } from './transform-state.js';

/** The value of a stop that GSAP draws. A track knows only the CSS spelling of its name, so this has the name too. */
interface Tweened {
  vars?(): gsap.TweenVars;
}

/** GSAP's plugins write into the objects they are given, and those belong to the timeline's author. */
const copy = (value: unknown): unknown =>
  isObject(value) && value.constructor === Object ? { ...value } : value;

export const toTweened = (name: string, value: unknown): Tweened => ({
  vars: () => ({ [name]: name in NUMERIC ? numeric(value) : copy(value) }),
});

export const varsOf = ({ value }: Stop): Tweened['vars'] => (value as Tweened).vars;

export interface ElementTweens {
  /** Draws one property. */
  draw(stops: Stop[], position: number): void;
  /** Call once all properties are drawn. */
  noteDrawn(): void;
  revert(): void;
}

/** Draws the properties that only GSAP can write. Each segment is a tween of the element, made when first drawn. */
export function elementTweens(element: Element): ElementTweens {
  const { noteDrawn, restore } = saveTransform(element);
  /** By the stop that the segment arrives at. */
  const segments = new Map<Stop, gsap.core.Tween>();
  /** Every tween, newest first. Each remembers what it found, so they are undone in this order. */
  const made: gsap.core.Tween[] = [];
  /** What every tween's ease returns. An ease may leave 0 to 1, which a tween's time cannot. */
  let eased = 0;

  function tweenTo(stop: Stop): gsap.core.Tween {
    const tween = detachedTween(element, { ...varsOf(stop)?.(), ease: () => eased });
    made.unshift(tween);
    return tween;
  }

  function render(tween: gsap.core.Tween, progress: number): void {
    eased = progress;
    tween.render(progress === 1 ? 1 : 0.5, true, true);
  }

  return {
    draw(stops, position) {
      const index = Math.min(nextStop(stops, position), stops.length - 1);
      const stop = stops[index]!;
      const previous = stops[index - 1] ?? stop;
      if (!segments.has(stop)) {
        // A tween starts from what it finds, so the previous value is put there first.
        render(tweenTo(previous), 1);
        segments.set(stop, tweenTo(stop));
      }
      render(
        segments.get(stop)!,
        index && position < stop.position ? progressTo(stop, previous, position) : 1,
      );
    },
    noteDrawn,
    revert() {
      eased = 0;
      restore(() => made.forEach((tween) => tween.revert()));
      rest();
    },
  };
}
