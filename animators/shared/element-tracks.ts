import type {
  BundledActor,
  KeyframeEases,
  KeyframeValues,
  TransformPart,
} from '../../src/keyframes/animator.js';
import { linear } from '../../src/keyframes/curves.js';
import { eachValue } from '../../src/keyframes/each-value.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { parseEase } from '../../src/keyframes/ease.js';
import type { MixContext } from '../../src/keyframes/mix.js';
import { isTransformPart, property } from '../../src/keyframes/property.js';
import { addStop, sample, type Stop } from '../../src/keyframes/track.js';
import { askBrowser, type AskingTrack } from './ask-browser.js';
import { paint } from './paint.js';
import { resolveColor } from '../../src/keyframes/resolve-color.js';

/** The stops of one property of an element. It is also the context in which they are blended. */
export interface ElementTrack extends MixContext, AskingTrack {
  stops: Stop[];
  /** Set when it only holds a part of the element's own transform. */
  isKept?: boolean;
  css: string;
}

function elementTrack(name: string, element: Element): ElementTrack {
  const described = property(name);
  // The argument of a shorthand is blended as a plain value, not as a transform list.
  return {
    property: described,
    stops: [],
    css: described.call || described.css,
    unit: described.unit,
    element,
    resolveColor,
    fallback: askBrowser,
  };
}

/** Tracks of one order keep their places. */
const inOrder = (tracks: ElementTrack[]): ElementTrack[] =>
  tracks.sort((a, b) => a.property.order - b.property.order);

/** Collects an element's keyframes into one track for each property, kept in the order `paint` needs. */
export class TrackActor implements BundledActor {
  tracks: ElementTrack[] = [];
  readonly element: Element;

  constructor(element: Element) {
    this.element = element;
  }

  /** An animator whose engine knows more eases overrides this. */
  curve(ease: unknown): EaseFunction {
    return parseEase(ease) ?? linear;
  }

  keyframe(position: number, values: KeyframeValues, eases?: KeyframeEases): this {
    eachValue(values, eases, (name, value, ease) => {
      let track = this.tracks.find((other) => other.property.id === property(name).id);
      if (!track) {
        track = elementTrack(name, this.element);
        this.tracks = inOrder(this.tracks.concat(track));
      }
      track.stops = addStop(track.stops, { position, value, ease: this.curve(ease), mixer: undefined });
    });
    return this;
  }

  moveKeyframe(from: number, to: number): this {
    this.moveKeyframes((position) => (position === from ? to : position));
    for (const { stops } of this.tracks) {
      for (const stop of stops.sort((a, b) => a.position - b.position)) stop.mixer = undefined;
    }
    return this;
  }

  moveKeyframes(move: (position: number) => number): void {
    for (const { stops } of this.tracks) for (const stop of stops) stop.position = move(stop.position);
  }

  keepTransform(parts: TransformPart[]): void {
    const animated = this.tracks.filter(({ isKept }) => !isKept);
    const first = animated.find((track) => isTransformPart(track.property))?.stops[0];
    if (!first) return;
    const kept = parts.map(({ name, value }): ElementTrack => ({
      ...elementTrack(name, this.element),
      isKept: true,
      stops: [{ ...first, value }],
    }));
    this.tracks = inOrder(kept.concat(animated));
  }

  removeAllKeyframes(): this {
    this.tracks = [];
    return this;
  }

  draw(position: number, tracks: ElementTrack[] = this.tracks): void {
    paint(this.element, tracks, (track) => sample(track.stops, position, track));
  }
}
