import type { KeyframeEases, KeyframeValues } from '../../src/keyframes/animator.js';
import { linear } from '../../src/keyframes/curves.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { RENAMED } from '../../src/keyframes/gsap-names.js';
import { isTransformPart } from '../../src/keyframes/property.js';
import { TrackActor, type ElementTrack } from '../shared/element-tracks.js';
import { createAngleResolver } from './directed-angles.js';
import { findEase } from './eases.js';
import { elementTweens, toTweened, varsOf, type ElementTweens } from './element-tweens.js';
import { gsapTransform } from './transform-state.js';
import { isGsapOnly } from './values.js';

const isTweened = ({ stops }: ElementTrack): boolean => !!varsOf(stops[0]!);

/** Draws common properties as every animator does, and leaves the others to GSAP. */
export class GsapActor extends TrackActor {
  /** Whether a keyframe has one of GSAP's names, whose effects nobody else knows how to give back. */
  hasGsapName = false;
  /** Present from the first drawing of such a name until it is given back. */
  tweens: ElementTweens | undefined;
  private resolveAngle = createAngleResolver();

  override curve(ease: unknown): EaseFunction {
    return findEase(ease) ?? linear;
  }

  override keyframe(position: number, values: KeyframeValues, eases?: KeyframeEases): this {
    this.revert();
    for (const name in values) {
      const common = RENAMED[name] ?? name;
      const gsapOnly = isGsapOnly(name);
      this.hasGsapName ||= gsapOnly || common !== name;
      super.keyframe(
        position,
        { [common]: gsapOnly ? toTweened(name, values[name]) : this.resolveAngle(name, values[name]) },
        { ...eases, [common]: eases?.[name] ?? 'linear' },
      );
    }
    return this;
  }

  override moveKeyframe(from: number, to: number): this {
    this.revert();
    return super.moveKeyframe(from, to);
  }

  override removeAllKeyframes(): this {
    this.revert();
    this.hasGsapName = false;
    this.resolveAngle = createAngleResolver();
    return super.removeAllKeyframes();
  }

  override draw(position: number): void {
    if (!this.hasGsapName) return super.draw(position);
    const { element, tracks } = this;
    const { style } = element as HTMLElement;
    const tweens = (this.tweens ??= elementTweens(element));
    const sharesTransform = tracks.some((track) => isTransformPart(track.property));
    // GSAP builds on the transform that it finds, which must not be the one from our last frame.
    if (sharesTransform) style.transform = 'none';
    for (const { stops } of tracks.filter(isTweened)) tweens.draw(stops, position);
    const theirs = sharesTransform && gsapTransform(element);
    super.draw(
      position,
      tracks.filter((track) => !isTweened(track)),
    );
    // In GSAP's order, its translation comes after the perspective and before all else.
    if (theirs)
      style.transform = style.transform.replace(/^none$|^(perspective\(.*?\)(?= [a-z]|$))?/, `$1 ${theirs} `);
    tweens.noteDrawn();
  }

  revert(): void {
    this.tweens?.revert();
    this.tweens = undefined;
  }
}
