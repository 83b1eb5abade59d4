import { NUMERIC } from '../../src/keyframes/gsap-names.js';
import { nextStop, progressTo, type Stop } from '../../src/keyframes/track.js';
import { clamp, isObject } from '../../src/keyframes/values.js';
import { detachedTween, rest } from './detached.js';
import { saveTransform } from './transform-state.js';
import { toNumber } from './values.js';

/** The value of a stop that GSAP draws. A track knows only the CSS spelling of its name, so this has the name too. */
interface Tweened {
  vars?(): gsap.TweenVars;
}

/** GSAP's plugins write into the objects they are given, and those belong to the timeline's author. */
const copy = (value: unknown): unknown =>
  isObject(value) && value.constructor === Object ? { ...value } : value;

export const toTweened = (name: string, value: unknown): Tweened => ({
  vars: () => ({ [name]: name in NUMERIC ? toNumber(name, value) : copy(value) }),
});

export const varsOf = ({ value }: Stop): Tweened['vars'] => (value as Tweened).vars;

export interface ElementTweens {
  /** Draws one property. */
  draw(stops: Stop[], position: number): void;
  /** Call once all properties are drawn. */
  noteDrawn(): void;
  revert(): void;
}

/** Draws the properties that only GSAP can write. Each segment is a tween of the element. */
export function elementTweens(element: Element): ElementTweens {
  const { noteDrawn, restore } = saveTransform(element);
  /** By the stop that the segment arrives at, oldest first. */
  const segments = new Map<Stop, gsap.core.Tween>();
  /** For each property, the index of the segment that was drawn last. */
  const drawnSegments = new Map<Stop[], number>();
  /** What every tween's ease returns. An ease may leave 0 to 1, which a tween's time cannot. */
  let eased = 0;

  function render(tween: gsap.core.Tween, progress: number): void {
    eased = progress;
    // The physics plugins go by a tween's time, and ignore its ease.
    tween.render(clamp(progress, 0, 1) * tween.duration(), true, true);
  }

  /** A tween starts from what it finds, so each is made where the one before it ends. */
  function addSegments(stops: Stop[]): void {
    for (const stop of stops) {
      const tween = detachedTween(element, { ...varsOf(stop)?.(), ease: () => eased });
      segments.set(stop, tween);
      // The first drawing starts the plugins, and InertiaPlugin then sets a duration of its own.
      render(tween, 0);
      render(tween, 1);
    }
  }

  /** A tween writes only what it changes, so those on the way from the last one drawn are played or rewound. */
  function passSegments(stops: Stop[], index: number): void {
    const last = drawnSegments.get(stops) ?? stops.length - 1;
    for (let passed = last; passed < index; passed++) render(segments.get(stops[passed]!)!, 1);
    for (let passed = last; passed > index; passed--) render(segments.get(stops[passed]!)!, 0);
    drawnSegments.set(stops, index);
  }

  return {
    draw(stops, position) {
      const index = Math.min(nextStop(stops, position), stops.length - 1);
      const stop = stops[index]!;
      const isWithin = index > 0 && position < stop.position;
      if (!segments.has(stop)) addSegments(stops);
      passSegments(stops, index);
      render(segments.get(stop)!, isWithin ? progressTo(stop, stops[index - 1]!, position) : 1);
    },
    noteDrawn,
    revert() {
      eased = 0;
      // Each tween remembers what it found, so the newest is undone first.
      restore(() => [...segments.values()].reverse().forEach((tween) => tween.revert()));
      rest();
    },
  };
}
